package org.laneless.internal.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.ViewPart;
import org.laneless.internal.report.Spreadsheets;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Clipboards;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Menus;
import org.laneless.internal.ui.Work;

/** The problem markers of the map in front, or of the one last selected in the explorer. */
public final class ProblemsView extends ViewPart {
  public static final String ID = "org.laneless.ui.problems";
  private static final String QUICK_FIX =
      "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

  private final IResourceChangeListener markers =
      event -> Work.later(table().getControl(), this::refresh);
  private final ISelectionListener selections = (part, selection) -> follow(part, selection);
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow(part.getPart(false), null);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          partBroughtToTop(part);
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
          follow(getSite().getPage().getActiveEditor(), null);
        }
      };

  private @Nullable TableViewer viewer;
  private @Nullable Placeholder placeholder;
  private @Nullable IFile map;

  @Override
  public void createPartControl(Composite parent) {
    Placeholder pane = new Placeholder(parent);
    placeholder = pane;
    Composite holder = new Composite(pane.parent(), SWT.NONE);
    TableViewer table =
        new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.VIRTUAL);
    viewer = table;
    TableColumnLayout columns = new TableColumnLayout();
    holder.setLayout(columns);
    columns.setColumnData(addColumn("Problem", Problem::message, true), new ColumnWeightData(58));
    columns.setColumnData(addColumn("Where", Problem::location, false), new ColumnWeightData(22));
    columns.setColumnData(
        addColumn(
            "Quick fix (Ctrl+1)",
            problem ->
                problem.fixes().stream().map(IMarkerResolution::getLabel).findFirst().orElse(""),
            false),
        new ColumnWeightData(20));
    table.getTable().setHeaderVisible(true);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setUseHashlookup(true);
    table.addOpenListener(event -> showOnMap());
    table.getTable().addListener(SWT.MouseUp, this::clicked);
    // A long message is cut short in its column.
    table.addSelectionChangedListener(
        event ->
            getViewSite()
                .getActionBars()
                .getStatusLineManager()
                .setMessage(selection().stream().map(Problem::message).findFirst().orElse("")));
    Lists.showTips(table, ViewerCell::getText);
    Menus.attach(table.getControl(), this::fillMenu);
    Lists.handle(this, IWorkbenchCommandConstants.EDIT_COPY, this::copy);
    Lists.handle(this, QUICK_FIX, this::offerFixes);
    IWorkbenchPage page = getSite().getPage();
    page.addPartListener(parts);
    page.addSelectionListener(ExplorerView.ID, selections);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(markers, IResourceChangeEvent.POST_CHANGE);
    follow(page.getActiveEditor(), null);
    refresh();
  }

  private TableColumn addColumn(String title, Function<Problem, String> text, boolean withIcon) {
    TableViewerColumn column = new TableViewerColumn(table(), SWT.NONE);
    column.getColumn().setText(title);
    ResourceManager images = JFaceResources.managerFor(table().getControl());
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply((Problem) row);
          }

          @Override
          public @Nullable Image getImage(Object row) {
            return withIcon ? images.get(Icons.descriptor(((Problem) row).kind())) : null;
          }
        });
    return column.getColumn();
  }

  private void follow(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    if (part instanceof IEditorPart editor) {
      map = ResourceUtil.getFile(editor.getEditorInput());
      refresh();
    } else if (selection instanceof IStructuredSelection chosen
        && chosen.getFirstElement() instanceof IFile file) {
      map = file;
      refresh();
    }
  }

  private void refresh() {
    IFile file = map;
    List<Problem> problems = file == null ? List.of() : Problem.in(file);
    if (!problems.equals(table().getInput())) {
      table().setInput(problems);
      // The tip is that of a row which may have gone.
      table().getControl().setToolTipText("");
    }
    // The name matters, since the map selected in the explorer need not be the one in front.
    setPartName(
        file == null || problems.isEmpty()
            ? "Problems"
            : "Problems in "
                + MapFiles.stem(Path.of(file.getName()))
                + ": "
                + Problem.summary(problems));
    Placeholder pane = Objects.requireNonNull(placeholder);
    if (file == null || !file.exists()) {
      pane.show("Whatever is wrong with a map is listed here, as you edit it.");
    } else {
      pane.show(problems.isEmpty() ? "No problems found in " + file.getName() + "." : "");
    }
  }

  private List<Problem> selection() {
    return Stream.of(table().getStructuredSelection().toArray()).map(Problem.class::cast).toList();
  }

  private void fillMenu(IMenuManager menu) {
    List<Problem> chosen = selection();
    if (chosen.size() == 1) {
      Problem problem = chosen.get(0);
      List<IMarkerResolution> fixes = problem.fixes();
      for (IMarkerResolution fix : fixes) {
        menu.add(
            Actions.of(
                LegacyActionTools.escapeMnemonics(fix.getLabel()) + "\t",
                () -> fix.run(problem.marker())));
      }
      if (fixes.isEmpty()) {
        menu.add(Actions.disabled("No Quick Fix"));
      }
      menu.add(new Separator());
      menu.add(Actions.of("&Show on Map", this::showOnMap));
    }
    if (!chosen.isEmpty()) {
      menu.add(Actions.of("&Copy", this::copy));
    }
  }

  private void clicked(Event click) {
    ViewerCell cell = table().getCell(new Point(click.x, click.y));
    if (click.button == 1
        && cell != null
        && cell.getColumnIndex() == table().getTable().getColumnCount() - 1
        && !cell.getText().isEmpty()
        && selection().size() == 1) {
      offerFixes();
    }
  }

  private void offerFixes() {
    Table table = table().getTable();
    if (table.getSelectionCount() > 0) {
      Rectangle row = table.getSelection()[0].getBounds(table.getColumnCount() - 1);
      table.getMenu().setLocation(table.toDisplay(row.x, row.y + row.height));
      table.getMenu().setVisible(true);
    }
  }

  private void showOnMap() {
    for (Problem problem : selection().stream().limit(1).toList()) {
      IWorkbenchPage page = getSite().getPage();
      MapFiles.edit(page, (IFile) problem.marker().getResource());
      IEditorPart editor = page.getActiveEditor();
      if (editor != null) {
        IDE.gotoMarker(editor, problem.marker());
      }
    }
  }

  private void copy() {
    Clipboards.put(
        Spreadsheets.tabbed(
            selection().stream()
                .map(
                    row ->
                        Stream.of(row.kind(), row.message(), row.location())
                            .map(cell -> Spreadsheets.text(cell.toString()))
                            .toList())));
  }

  private TableViewer table() {
    return Objects.requireNonNull(viewer);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(placeholder).parent().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(markers);
    getSite().getPage().removePartListener(parts);
    getSite().getPage().removeSelectionListener(ExplorerView.ID, selections);
    super.dispose();
  }
}
