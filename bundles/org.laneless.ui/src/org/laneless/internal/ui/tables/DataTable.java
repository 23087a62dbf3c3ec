package org.laneless.internal.ui.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.laneless.internal.report.Spreadsheets;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Clipboards;
import org.laneless.internal.ui.Menus;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;

/**
 * A virtual table that sorts by a click on a heading, copies, and exports as CSV. Rows are known by
 * the numbers that the columns take, whatever their order on the screen.
 */
public final class DataTable {
  /** A view is first laid out at no size, and GTK complains of a table too small for its frame. */
  public static final int LEAST_PIXELS = 80;

  /** A native table makes and drops its rows one by one, which holds the UI thread. */
  private static final int MOST_LISTED = 10_000;

  private static final int MOST_SORTED_AT_ONCE = 2_000;
  private static final int ROWS_MEASURED = 40;
  private static final int CELL_MARGIN_PIXELS = 18;
  private static final int WIDEST_PIXELS = 260;

  /** GTK complains of a heading that has no room for its margins. */
  private static final int NARROWEST_PIXELS = 10;

  private final String name;
  private final Composite pane;
  private final Table table;
  private final Label footer;
  private final List<Consumer<IMenuManager>> menuItems = new ArrayList<>();
  private Rows given = new Rows(List.of(), new int[0]);
  private Rows rows = given;
  private int[] listed = {};
  private int[] selected = {};
  private String sortHeading = "";
  private boolean descending;
  private int sortings;
  private Optional<IntPredicate> boldRows = Optional.empty();

  /** The name is read out by screen readers, and suggested for an exported file. */
  public DataTable(Composite parent, String name) {
    this.name = name;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    table = new Table(pane, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    // GTK also complains of the scroll bars of a table that is filled before it has a size.
    pane.setSize(WIDEST_PIXELS, WIDEST_PIXELS);
    table.setSize(WIDEST_PIXELS, WIDEST_PIXELS);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 60)
        .minSize(LEAST_PIXELS, LEAST_PIXELS)
        .applyTo(table);
    footer = new Label(pane, SWT.WRAP);
    GridDataFactory.fillDefaults().exclude(true).hint(100, SWT.DEFAULT).applyTo(footer);
    Widgets.name(table, name);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection,
        event ->
            selected = Arrays.stream(table.getSelectionIndices()).map(i -> listed[i]).toArray());
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            copy();
          }
        });
    Menus.attach(table, this::fillMenu);
  }

  public Control control() {
    return pane;
  }

  /** In pixels, with the headings. */
  public int heightOf(int rowCount) {
    return table.computeTrim(0, 0, 0, table.getHeaderHeight() + rowCount * table.getItemHeight())
        .height;
  }

  /** Shows rows 0 to count - 1. */
  public void show(List<Column> columns, int count) {
    show(columns, IntStream.range(0, count).toArray());
  }

  /** Shows these rows, in this order unless a column is sorted. Selected rows stay selected. */
  public void show(List<Column> columns, int[] rowNumbers) {
    given = new Rows(List.copyOf(columns), rowNumbers.clone());
    sort();
  }

  /** Holds for later calls of {@code show} too. */
  public void sortBy(String heading, boolean largestFirst) {
    sortHeading = heading;
    descending = largestFirst;
    sort();
  }

  /** For a table whose order has a meaning: headings do not sort it, and some rows are bold. */
  public void keepOrder(IntPredicate bold) {
    boldRows = Optional.of(bold);
  }

  /** Told of the user's selections, but not of {@link #select}. */
  public void onSelect(Consumer<int[]> listener) {
    table.addListener(SWT.Selection, event -> listener.accept(selection()));
  }

  /** Told of a double click or Enter on a row. */
  public void onOpen(IntConsumer listener) {
    table.addListener(
        SWT.DefaultSelection, event -> Arrays.stream(selected).limit(1).forEach(listener));
  }

  /** Adds items to the top of the menu, each time that it opens. */
  public void onMenu(Consumer<IMenuManager> items) {
    menuItems.add(items);
  }

  public int[] selection() {
    return selected.clone();
  }

  /** Selects those of the rows that the table has, and scrolls to the first. */
  public void select(int... rowNumbers) {
    selected = rowNumbers.clone();
    list();
  }

  /** Copies the selected rows, or all of them if none is, with the headings. */
  public void copy() {
    Rows copied = selected.length == 0 ? rows : new Rows(rows.columns(), selection());
    Work.modal(table.getShell(), "Copy", progress -> Spreadsheets.tabbed(copied.cells(progress)))
        .ifPresent(Clipboards::put);
  }

  /** Asks for a file, and writes every row to it. */
  public void export() {
    String title = "Export Table";
    Rows all = rows;
    Work.save(
        table.getShell(),
        title,
        name,
        List.of("CSV table"),
        List.of("csv"),
        (file, progress) -> Spreadsheets.writeCsv(file, all.cells(progress)));
  }

  private void fillMenu(IMenuManager menu) {
    menuItems.forEach(items -> items.accept(menu));
    menu.add(new Separator());
    menu.add(Actions.of(selected.length == 0 ? "&Copy All" : "&Copy", this::copy));
    menu.add(Actions.of("&Export as CSV…", this::export));
  }

  private static List<String> headings(Rows of) {
    return of.columns().stream().map(Column::heading).toList();
  }

  private void sort() {
    int sorting = ++sortings;
    int column = sortHeading.isEmpty() ? -1 : headings(given).indexOf(sortHeading);
    Rows unsorted = given;
    boolean down = descending;
    if (column < 0 || unsorted.order().length <= MOST_SORTED_AT_ONCE) {
      adopt(column < 0 ? unsorted : unsorted.sorted(column, down), column);
      return;
    }
    Job.createSystem(
            "Sorting a table",
            (ICoreRunnable)
                monitor -> {
                  Rows sorted = unsorted.sorted(column, down);
                  Work.later(
                      table,
                      () -> {
                        if (sorting == sortings) {
                          adopt(sorted, column);
                        }
                      });
                })
        .schedule();
  }

  private void adopt(Rows sorted, int sortColumn) {
    boolean sameColumns = headings(sorted).equals(headings(rows)) && rows.order().length > 0;
    rows = sorted;
    listed = new int[0];
    if (!sameColumns) {
      makeColumns();
    }
    table.setSortColumn(sortColumn < 0 ? null : table.getColumn(sortColumn));
    table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    table.setTopIndex(0);
    list();
  }

  /** Lists the first rows, and after them any selected ones that would be left out. */
  private void list() {
    BitSet wanted = new BitSet();
    Arrays.stream(selected).filter(row -> row >= 0).forEach(wanted::set);
    int[] order = rows.order();
    int[] now =
        IntStream.range(0, order.length)
            .filter(place -> place < MOST_LISTED || wanted.get(order[place]))
            .limit(2 * MOST_LISTED)
            .map(place -> order[place])
            .toArray();
    if (!Arrays.equals(now, listed) || now.length == 0) {
      listed = now;
      table.setItemCount(now.length);
      table.clearAll();
    }
    int[] places = IntStream.range(0, now.length).filter(i -> wanted.get(now[i])).toArray();
    selected = Arrays.stream(places).map(place -> now[place]).toArray();
    table.setSelection(places);
    table.redraw();
    footer.setText(
        String.format(
            Locale.ROOT,
            "The first %,d of %,d rows. Sorting and export take them all.",
            MOST_LISTED,
            order.length));
    Widgets.show(order.length > MOST_LISTED, footer);
    pane.layout();
  }

  private void makeColumns() {
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    GC ruler = new GC(table);
    for (Column column : rows.columns()) {
      boolean figures = column.number().isPresent();
      TableColumn made = new TableColumn(table, figures ? SWT.RIGHT : SWT.LEFT);
      made.setText(LegacyActionTools.escapeMnemonics(column.heading()));
      int widest =
          Arrays.stream(rows.order())
              .limit(ROWS_MEASURED)
              .map(row -> ruler.stringExtent(column.shown().apply(row)).x)
              .max()
              .orElse(0);
      // A heading is bold on some systems, and needs room for the arrow of the sort.
      int heading = ruler.stringExtent(column.heading()).x * 11 / 10 + 14;
      made.setWidth(Math.max(heading, Math.min(WIDEST_PIXELS, widest)) + CELL_MARGIN_PIXELS);
      if (boldRows.isEmpty()) {
        made.addListener(
            SWT.Selection,
            event ->
                sortBy(
                    column.heading(),
                    column.heading().equals(sortHeading) ? !descending : figures));
      }
    }
    ruler.dispose();
    // GTK stretches the last column, which would carry its figures away from the others.
    new TableColumn(table, SWT.LEFT).setWidth(NARROWEST_PIXELS);
  }

  private void fill(TableItem item, int place) {
    // GTK also asks for rows that it is removing, which have no place.
    if (place >= 0 && place < listed.length) {
      item.setText(
          rows.columns().stream()
              .map(column -> column.shown().apply(listed[place]))
              .toArray(String[]::new));
      if (boldRows.filter(bold -> bold.test(listed[place])).isPresent()) {
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
    }
  }
}
