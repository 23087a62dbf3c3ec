package org.laneless.internal.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.tables.DataTable;

/** The table of the streets that change and that of the links, of which one is in front. */
final class ChangeTables {
  /** What the tables list. */
  record Listing(ChangedLinks changes, int[] links, int[] streets) {
    /** Not for the UI thread. */
    static Listing of(ChangedLinks changes) {
      int[] links = changes.rows();
      return new Listing(changes, links, changes.byStreet(links));
    }
  }

  private final Composite pane;
  private final StackLayout stack = new StackLayout();
  private final DataTable streets;
  private final DataTable links;
  private Optional<Listing> listing = Optional.empty();

  ChangeTables(Composite parent, IntConsumer onSelect) {
    pane = new Composite(parent, SWT.NONE);
    pane.setLayout(stack);
    streets = new DataTable(pane, "changed streets");
    links = new DataTable(pane, "changed links");
    stack.topControl = streets.control();
    for (DataTable table : List.of(streets, links)) {
      table.onSelect(rows -> Arrays.stream(rows).limit(1).forEach(onSelect));
    }
  }

  Control control() {
    return pane;
  }

  private boolean byStreet() {
    return stack.topControl == streets.control();
  }

  void show(Listing shown) {
    listing = Optional.of(shown);
    streets.show(shown.changes.columns(true), shown.streets);
    links.show(shown.changes.columns(false), shown.links);
  }

  void clear() {
    listing = Optional.empty();
    streets.show(List.of(), 0);
    links.show(List.of(), 0);
  }

  /** The selection comes along. */
  void listEveryLink(boolean every) {
    int[] selected = (byStreet() ? streets : links).selection();
    stack.topControl = (every ? links : streets).control();
    pane.layout();
    Arrays.stream(selected).limit(1).forEach(this::select);
  }

  /** Selects a link's row, or its street's. */
  void select(int row) {
    if (byStreet()) {
      listing.ifPresent(shown -> streets.select(shown.changes.onStreetOf(row, shown.streets)));
    } else {
      links.select(row);
    }
  }

  /** What the table in front lists, and in what unit. */
  String caption() {
    return listing.map(this::caption).orElse("");
  }

  private String caption(Listing shown) {
    String what =
        byStreet()
            ? Numbers.count(shown.streets.length, "street") + ", each at its largest change"
            : Numbers.count(shown.links.length)
                + " of "
                + Numbers.count(shown.changes.difference().size(), "link");
    String unit = shown.changes.unit();
    return what + (unit.isEmpty() ? "" : ", in" + unit);
  }

  void offerExports(IMenuManager menu) {
    menu.add(Actions.of("Changed &Streets as CSV…", streets::export));
    menu.add(Actions.of("Changed &Links as CSV…", links::export));
  }
}
