package org.laneless.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.edit.Counts;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

class ComparisonTabTest {
  private static final int LINK_COLUMN = 6;

  @AfterEach
  void closeAndReadLog() throws IOException {
    Ui.run(() -> Ui.page().hideView(Ui.page().findViewReference("org.laneless.scenarios.view")));
    Ui.closeAllAndReadLog();
  }

  @Test
  void changesAreListedByStreetAndAMapsCountsAreFollowed() {
    User.click(Ui.button("Open the Example"));
    User.click(Ui.button("Finish"));
    OpenEditor map = OpenEditor.await();
    User.press("shift+F6");
    User.click(Ui.button("Run All"));
    turnTo("Difference");
    Ui.awaitLabel("each at its largest change");
    List<String> streets = Ui.get(() -> column("Change %", 0));
    assertEquals(streets.size(), Set.copyOf(streets).size(), streets.toString());

    User.click(Ui.button("Every link"));
    Ui.awaitLabel(" links, in MCU/h");
    List<String> links = Ui.get(() -> column("Change %", 0));
    assertTrue(links.size() > streets.size());
    assertEquals(
        links.stream().filter(name -> !name.isEmpty()).distinct().toList(),
        streets.stream()
            .filter(name -> !name.startsWith("near ") && !name.startsWith("unnamed"))
            .toList());

    String link = Ui.get(() -> column("Change %", LINK_COLUMN).get(0));
    Ui.run(() -> map.editor().edit("Count", Counts.typed(link, "", "120")));
    turnTo("Counts");
    chooseCounts("Stored in " + Ui.get(() -> map.editor().file().getName()));
    Ui.awaitEquals(List.of("120"), () -> column("GEH", 1));
    IEditorPart comparison = Ui.get(() -> Ui.page().getActiveEditor());
    Ui.run(() -> Ui.page().activate(map.editor()));
    Ui.run(() -> map.editor().edit("Count", Counts.typed(link, "", "340")));
    Ui.run(() -> Ui.page().activate(comparison));
    Ui.awaitEquals(List.of("340"), () -> column("GEH", 1));
  }

  private static void turnTo(String page) {
    CTabItem tab =
        Ui.find(
            "the page " + page,
            () ->
                Ui.controls(CTabFolder.class)
                    .flatMap(tabs -> Stream.of(tabs.getItems()))
                    .filter(each -> each.getText().equals(page))
                    .findFirst());
    Ui.awaitJobs();
    User.click(Ui.get(tab::getParent), () -> User.centre(tab.getBounds()));
  }

  private static void chooseCounts(String source) {
    AtomicReference<Menu> opened = new AtomicReference<>();
    Listener watch =
        event -> {
          if (event.widget instanceof Menu menu) {
            opened.set(menu);
          }
        };
    Ui.run(() -> Ui.display().addFilter(SWT.Show, watch));
    try {
      User.click(Ui.button("Counts ▾"));
      User.choose(Ui.find("the menu", () -> Optional.ofNullable(opened.get())), source);
    } finally {
      Ui.run(() -> Ui.display().removeFilter(SWT.Show, watch));
    }
  }

  /** Of the visible table that has the heading. */
  private static List<String> column(String heading, int index) {
    return Ui.controls(Table.class)
        .filter(
            table -> Stream.of(table.getColumns()).anyMatch(each -> each.getText().equals(heading)))
        .flatMap(table -> Stream.of(table.getItems()))
        .map(row -> row.getText(index))
        .toList();
  }
}
