package org.laneless.internal.panels.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.laneless.internal.core.attributes.Catalogue;
import org.laneless.internal.core.attributes.Field;
import org.laneless.internal.core.attributes.Group;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Form;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Ask;

/** A table of vehicle classes or road types, beside a form for the selected rows. */
public final class CataloguePage<T extends EObject> {
  private static final int COLUMN_PADDING = 14;

  private final MapSite site;
  private final Catalogue<T> catalogue;
  private final Composite page;
  private final TableViewer table;
  private final Button remove;
  private final SettingsForm details;
  private List<T> chosen = List.of();

  /** The further groups go under the fields of the selected rows. */
  public CataloguePage(
      Composite parent,
      MapSite site,
      Catalogue<T> catalogue,
      String title,
      String purpose,
      Supplier<List<Group>> further) {
    this.site = site;
    this.catalogue = catalogue;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).applyTo(page);
    Composite list = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(list);
    GridDataFactory.fillDefaults().grab(true, true).hint(320, 100).applyTo(list);
    Ink.heading(list, title);
    Ink.remark(list, purpose);
    table = createTable(list, catalogue.fields());
    Composite buttons = new Composite(list, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
    Buttons.push(buttons, "Add", this::add);
    remove = Buttons.push(buttons, "Remove", this::remove);
    details =
        new SettingsForm(
            page,
            site,
            () -> {
              List<Group> groups = new ArrayList<>(further.get());
              if (!chosen.isEmpty()) {
                groups.add(0, catalogue.read(chosen));
              }
              return groups;
            });
    GridDataFactory.fillDefaults().grab(false, true).hint(310, 100).applyTo(details.form.control());
    table.setInput(catalogue.items());
    table.addSelectionChangedListener(event -> choose());
    table.addDoubleClickListener(event -> details.form.focusFirst());
    Form.follow(page, site.document(), this::refresh);
    refresh();
  }

  public Control control() {
    return page;
  }

  private TableViewer createTable(Composite parent, List<Field<T>> fields) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    TableViewer viewer = new TableViewer(holder, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
    Table widget = viewer.getTable();
    widget.setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    for (Field<T> field : fields) {
      TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
      column.getColumn().setText(field.label());
      column.getColumn().setToolTipText(field.help());
      column.setLabelProvider(
          ColumnLabelProvider.createTextProvider(
              row -> itemsAmong(List.of(row)).stream().map(field::text).findFirst().orElse("")));
      int width = width(widget, field);
      layout.setColumnData(column.getColumn(), new ColumnWeightData(width, width));
    }
    return viewer;
  }

  /** Enough for the heading, which is bold, and for every row. */
  private int width(Table widget, Field<T> field) {
    GC gc = new GC(widget);
    int rows =
        catalogue.items().stream()
            .mapToInt(item -> gc.textExtent(field.text(item)).x)
            .max()
            .orElse(0);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    int heading = gc.textExtent(field.label()).x;
    gc.dispose();
    return Math.max(rows, heading) + COLUMN_PADDING;
  }

  private List<T> itemsAmong(List<?> rows) {
    return catalogue.items().stream().filter(rows::contains).toList();
  }

  private void refresh() {
    table.refresh();
    if (table.getSelection().isEmpty() && !catalogue.items().isEmpty()) {
      table.setSelection(new StructuredSelection(catalogue.items().get(0)));
    }
    choose();
  }

  private void choose() {
    List<T> selected = itemsAmong(table.getStructuredSelection().toList());
    if (!selected.equals(chosen)) {
      details.form.commit();
      chosen = selected;
    }
    remove.setEnabled(!chosen.isEmpty());
    details.refresh();
  }

  private void add() {
    details.form.commit();
    T item = catalogue.create();
    if (site.edit("Add " + catalogue.noun(), edit -> edit.addAll(List.of(item)))) {
      table.refresh();
      table.setSelection(new StructuredSelection(item), true);
      details.form.focusFirst();
    }
  }

  private void remove() {
    table.getTable().setFocus();
    List<T> removed = chosen;
    String label = "Remove " + catalogue.noun();
    Optional<String> loss = catalogue.lossFrom(removed);
    if (loss.isEmpty()
        || Ask.confirm(page.getShell(), label, loss.get() + " You can undo this.", "Remove")) {
      site.edit(label, edit -> catalogue.remove(edit, removed));
    }
  }
}
