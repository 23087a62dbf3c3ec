package org.laneless.internal.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

/** The tools of the Demand page, on zones that have just been drawn. */
class MatrixToolsTest extends Crossroads {
  private double trips() {
    return map.editor().document().network().getDemands().stream()
        .mapToDouble(table -> table.getTrips().total())
        .sum();
  }

  @Test
  void looseZonesAreConnectedOnTheWayAndADoubtfulFactorIsSettled() throws IOException {
    pickTool("Zone");
    click(0, 2.5);
    click(3.5, 0);
    click(5.5, 4);
    awaitSelection(3L);
    User.press("F2");
    User.click(Ui.button("Gravity Model…"));
    Ui.awaitLabel("No connector joins 3 zones");
    User.click(Ui.button("Generate Connectors"));
    User.click(Ui.button("Run"));
    Ui.awaitLabel("The mean trip is");
    User.click(Ui.button("OK"));
    Ui.await("the dialog to close", () -> Ui.dialogs().findAny().isEmpty());

    Path factors =
        Files.writeString(
            file.resolveSibling("factors.csv"),
            "zone\torigin_factor\tdestination_factor\n1\t1,250\t1\n2\t1,250\t1\n3\t1,250\t1\n");
    Button tools = Ui.button("Tools ▾");
    User.click(tools);
    User.choose(Ui.get(tools::getMenu), "Growth Factors…");
    Text field = Ui.field("Factors:");
    Ui.run(() -> field.setText(factors.toString()));
    User.click(Ui.button("Run"));
    Ui.awaitLabel("set the decimal mark");
    User.click(Ui.button("OK"));
    Combo mark =
        Ui.find(
            "the marks",
            () ->
                Ui.controls(Combo.class)
                    .filter(combo -> combo.indexOf("Comma: 1,5") >= 0)
                    .findFirst());
    Ui.run(() -> mark.setText("Comma: 1,5"));
    User.click(Ui.button("Run"));
    Ui.awaitEquals(12_500L, () -> Math.round(trips()));
  }
}
