package org.laneless.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.render.SolutionOverlay;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

/** The Solve view, with the problems of {@link TrialProblems}. */
class SolveTest extends Crossroads {
  private static final String VIEW = "org.laneless.problems.view";

  @AfterEach
  void hideView() {
    Ui.run(() -> Ui.page().hideView(Ui.page().findViewReference(VIEW)));
  }

  @Test
  void aProblemIsAskedSolvedAndOutdatedWhileOthersThrow() {
    Ui.run(() -> map.editor().edit("Add", edit -> Scenarios.create(edit, "Bridge, north")));
    Ui.showView(VIEW);
    Ui.awaitLabel("Help > Install New Software");
    follow("Unmade");
    awaitFailure("Unmade <a> && co", "no instance");
    follow("All problems");
    follow("Formless");
    awaitFailure("Formless", "no parameters");
    follow("All problems");
    follow("Echo");

    press("Solve", 0);
    Ui.awaitLabel("Give ");
    fillForm();
    Ui.awaitEquals(
        List.of("very small", "car"),
        () ->
            Ui.controls(Combo.class)
                .map(Combo::getText)
                .filter(text -> text.matches("very.*|car"))
                .toList());
    press("Solve", 0);
    Ui.awaitLabel(
        "[1, [5, 4], [], [2>3, 2>1], {Bridge, north=7.0}, 0.25, 2, true, very-small, car]");
    awaitLinks("10");
    awaitDrawn(true);

    User.fill("Order", "wait");
    Ui.awaitLabel("Out of date: the choices have changed.");
    press("Solve", 0);
    Ui.awaitLabel("Waiting");
    press("Cancel", 0);
    Ui.await("the problem to stop", () -> TrialProblems.STOPPED.getCount() == 0);
    User.fill("Order", "throw");
    press("Solve", 0);
    awaitFailure("Echo", "as ordered");
    User.fill("Order", "go");

    Ui.run(() -> map.editor().document().activate(Optional.of(network().getScenarios().get(0))));
    Ui.awaitLabel("Out of date: this is for the base map.");
    deleteLeLoi();
    press("Solve", 0);
    awaitLinks("8");
    assertEquals(0, (long) Ui.get(() -> labels("Out of date").count()));
    Ui.run(() -> map.editor().document().undo());
    Ui.awaitLabel("Out of date: the map has changed.");
    press("Remove", 0);
    awaitDrawn(false);
  }

  private void fillForm() {
    click(0, 2);
    awaitSelection(1L);
    press("Selected", 0);
    press("Pick", 1);
    click(3.2, 3.8);
    click(5.8, 4.2);
    click(2.8, 0.2);
    click(6.2, 3.8);
    // Traffic keeps right: south of the street it goes east.
    press("Pick", 3);
    click(4.5, 1.8);
    click(1.5, 2.2);
    User.fill("Bridge, north", "7");
    User.fill("Share", "0.25");
    press("Come back", 0);
  }

  private static void follow(String words) {
    User.click(
        Ui.find(
            "the link " + words,
            () ->
                Ui.controls(Link.class)
                    .filter(link -> link.getText().contains(words))
                    .findFirst()));
  }

  private static void press(String text, int skipped) {
    User.click(
        Ui.find(
            "the button " + text,
            () ->
                Ui.controls(Button.class)
                    .filter(button -> button.getText().equals(text))
                    .skip(skipped)
                    .findFirst()));
  }

  private static Stream<String> labels(String part) {
    return Ui.controls(Label.class).map(Label::getText).filter(text -> text.contains(part));
  }

  private static void awaitFailure(String name, String cause) {
    Ui.await(
        "the failure of " + name,
        () ->
            labels("\"" + name + "\" of the plug-in org.laneless.map.ui")
                .anyMatch(text -> text.contains(cause)));
  }

  private static void awaitLinks(String count) {
    Ui.awaitEquals(
        List.of(count),
        () ->
            Ui.controls(Table.class)
                .filter(
                    table ->
                        table.getColumnCount() > 0 && table.getColumn(0).getText().equals("Links"))
                .flatMap(table -> Stream.of(table.getItems()))
                .map(row -> row.getText(0))
                .toList());
  }

  private void awaitDrawn(boolean drawn) {
    Ui.awaitEquals(
        Optional.of(drawn),
        () ->
            map.desk()
                .canvas()
                .frame()
                .map(
                    frame ->
                        frame.overlays().stream().anyMatch(SolutionOverlay.class::isInstance)));
  }
}
