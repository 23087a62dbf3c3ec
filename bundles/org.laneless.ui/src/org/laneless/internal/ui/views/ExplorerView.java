package org.laneless.internal.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.model.BaseWorkbenchContentProvider;
import org.eclipse.ui.part.ViewPart;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Clipboards;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Menus;
import org.laneless.internal.ui.Work;
import org.laneless.internal.ui.files.Start;

/**
 * The workspace's maps. The platform's explorer would bring projects, working sets and version
 * control with it.
 */
public final class ExplorerView extends ViewPart {
  public static final String ID = "org.laneless.ui.explorer";

  private final IResourceChangeListener changes = this::resourcesChanged;
  private @Nullable TreeViewer viewer;
  private @Nullable Placeholder placeholder;

  @Override
  public void createPartControl(Composite parent) {
    Placeholder pane = new Placeholder(parent);
    TreeViewer tree = new TreeViewer(pane.parent(), SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    placeholder = pane;
    viewer = tree;
    tree.setContentProvider(new BaseWorkbenchContentProvider());
    tree.setLabelProvider(new Labels(tree.getControl()));
    tree.setComparator(
        new ViewerComparator() {
          @Override
          public int compare(Viewer in, Object one, Object other) {
            return ((IResource) one).getName().compareToIgnoreCase(((IResource) other).getName());
          }
        });
    tree.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer in, Object folder, Object element) {
            // Kept runs are listed in the Assignment view.
            return element instanceof IResource resource
                && !resource.getName().startsWith(".")
                && !(resource instanceof IFolder && resource.getName().endsWith(".runs"));
          }
        });
    tree.setAutoExpandLevel(2);
    tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
    tree.addOpenListener(event -> open());
    Lists.showTips(tree, cell -> String.valueOf(((IResource) cell.getElement()).getLocation()));
    getSite().setSelectionProvider(tree);
    Menus.attach(tree.getControl(), this::fillMenu);
    Lists.handle(this, IWorkbenchCommandConstants.EDIT_DELETE, this::remove);
    Lists.handle(this, IWorkbenchCommandConstants.FILE_REFRESH, ExplorerView::readDisk);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(changes, IResourceChangeEvent.POST_CHANGE);
    refresh();
    readDisk();
  }

  private void fillMenu(IMenuManager menu) {
    List<IFile> files = selection();
    if (!files.isEmpty()) {
      menu.add(Actions.of("&Open", this::open));
      menu.add(Actions.of("&Copy Location", this::copyLocations));
      menu.add(
          Actions.of(
              files.stream().allMatch(IFile::isLinked) ? "&Remove from List" : "&Delete…",
              this::remove));
      menu.add(new Separator());
    }
    IWorkbenchPage page = getSite().getPage();
    menu.add(Actions.of("&New Map…", () -> Start.EMPTY.run(page)));
    menu.add(Actions.of("&Import a Map…", () -> Start.IMPORT.run(page)));
    menu.add(Actions.of("Re&fresh", ExplorerView::readDisk));
  }

  private List<IFile> selection() {
    return Stream.of(tree().getStructuredSelection().toArray())
        .filter(IFile.class::isInstance)
        .map(IFile.class::cast)
        .toList();
  }

  private void open() {
    selection().forEach(file -> MapFiles.open(getSite().getPage(), file.getLocation().toPath()));
  }

  private void copyLocations() {
    Clipboards.put(
        selection().stream()
            .map(file -> file.getLocation().toOSString())
            .collect(Collectors.joining("\n")));
  }

  private void remove() {
    Removal.remove(getSite().getPage(), selection());
  }

  /** Finds the files that other programs have put into the workspace, or taken out. */
  private static void readDisk() {
    ICoreRunnable refresh =
        monitor ->
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .refreshLocal(IResource.DEPTH_INFINITE, monitor);
    Job.createSystem("Looking for maps", refresh).schedule();
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    Work.later(tree().getControl(), this::refresh);
  }

  private void refresh() {
    TreeViewer tree = tree();
    tree.refresh();
    tree.expandToLevel(2);
    boolean any =
        Stream.of(tree.getTree().getItems()).anyMatch(folder -> folder.getItemCount() > 0);
    Objects.requireNonNull(placeholder)
        .show(any ? "" : "The maps that you open or make are listed here.");
  }

  private TreeViewer tree() {
    return Objects.requireNonNull(viewer);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(placeholder).parent().setFocus();
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(changes);
    super.dispose();
  }

  /** A linked file has its folder's name beside it. */
  private static final class Labels extends StyledCellLabelProvider {
    private final Image folder;
    private final Image map;

    Labels(Control owner) {
      folder = Icons.image("open", owner);
      IEditorDescriptor editor =
          PlatformUI.getWorkbench().getEditorRegistry().findEditor(MapFiles.EDITOR);
      map =
          JFaceResources.managerFor(owner)
              .create(editor == null ? Icons.descriptor("map") : editor.getImageDescriptor());
    }

    @Override
    public void update(ViewerCell cell) {
      IResource resource = (IResource) cell.getElement();
      StyledString text = new StyledString(resource.getName());
      IPath location = resource.getLocation();
      if (resource.isLinked() && location != null) {
        String place =
            location.toFile().exists()
                ? "in " + location.toFile().getParentFile().getName()
                : "missing";
        text.append("  " + place, StyledString.QUALIFIER_STYLER);
      }
      cell.setText(text.getString());
      cell.setStyleRanges(text.getStyleRanges());
      cell.setImage(resource instanceof IFile ? map : folder);
    }
  }
}
