package org.laneless.internal.panels.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.laneless.internal.core.search.City;
import org.laneless.internal.core.search.Country;
import org.laneless.internal.core.search.Hit;

/** A list of hits, or of countries with their cities. */
final class PlaceList implements ITreeContentProvider {
  final TreeViewer viewer;

  PlaceList(Composite parent, int width, int height) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(holder);
    TreeColumnLayout columns = new TreeColumnLayout();
    holder.setLayout(columns);
    viewer = new TreeViewer(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    viewer.setContentProvider(this);
    for (Function<Hit, String> text : List.<Function<Hit, String>>of(Hit::label, Hit::detail)) {
      TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
      column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply(hit(row))));
      columns.setColumnData(column.getColumn(), new ColumnWeightData(1));
    }
  }

  void show(List<?> rows) {
    viewer.setSelection(StructuredSelection.EMPTY);
    viewer.setInput(rows);
  }

  Optional<Hit> chosen() {
    return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement())
        .map(PlaceList::hit);
  }

  /** Moves the selection among the top rows, while the focus stays in the search field. */
  void step(int by) {
    List<?> rows = (List<?>) viewer.getInput();
    int next =
        new ArrayList<Object>(rows).indexOf(viewer.getStructuredSelection().getFirstElement()) + by;
    if (next >= 0 && next < rows.size()) {
      viewer.setSelection(new StructuredSelection(rows.get(next)), true);
    }
  }

  @Override
  public Object[] getElements(Object input) {
    return ((List<?>) input).toArray();
  }

  @Override
  public Object[] getChildren(Object row) {
    return row instanceof Country country ? country.cities().toArray() : new Object[0];
  }

  @Override
  @SuppressWarnings("null") // Only top rows are selected by the program.
  public Object getParent(Object row) {
    return null;
  }

  @Override
  public boolean hasChildren(Object row) {
    return row instanceof Country;
  }

  private static Hit hit(Object row) {
    if (row instanceof Country country) {
      return new Hit(country.name(), "Country", List.of(), country.extent());
    }
    return row instanceof City city
        ? new Hit(city.name(), "City", List.of(), city.extent())
        : (Hit) row;
  }
}
