package org.laneless.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.InputException;
import org.laneless.internal.panels.follow.LatestRead;
import org.laneless.internal.ui.LastFolder;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

/** The toolbar, the keys and the panels around a map. */
class WindowTest extends Crossroads {
  private static List<Boolean> fitButton() {
    return Ui.controls(ToolBar.class)
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> String.valueOf(item.getToolTipText()).startsWith("Fit Whole Map"))
        .map(ToolItem::isEnabled)
        .toList();
  }

  private void execute(String command) {
    Ui.display()
        .asyncExec(
            new FutureTask<>(
                () ->
                    map.editor()
                        .getSite()
                        .getService(IHandlerService.class)
                        .executeCommand(command, null)));
  }

  @Test
  void theToolbarFollowsAPageThatIsTurnedWhileAPanelHasTheFocus() {
    Ui.run(() -> map.editor().showPage("Demand"));
    PageBookView properties =
        (PageBookView) Ui.get(() -> Ui.page().showView(IPageLayout.ID_PROP_SHEET));
    Ui.awaitEquals(List.of(false), WindowTest::fitButton);
    Ui.awaitJobs();
    Ui.run(map.editor()::showMap);
    Ui.awaitEquals(List.of(true), WindowTest::fitButton);

    Composite idle = (Composite) Ui.get(() -> properties.getDefaultPage().getControl());
    assertEquals("", Ui.get(() -> ((Label) idle.getChildren()[0]).getText()), "before a map opens");
  }

  @Test
  void f1AnswersInTheQuestionOfRevert() {
    deleteLeLoi();
    execute("org.laneless.ui.revert");
    Ui.awaitLabel("Discard your unsaved changes");
    Shell question = Ui.get(Ui::front);
    User.press("F1");
    // A test's workbench has no pages, so this is the window that says so.
    Shell manual =
        Ui.find(
            "the manual",
            () ->
                Stream.of(question.getShells())
                    .filter(
                        shell ->
                            shell.isVisible()
                                && shell.getText().equals("Manual")
                                && shell.getDefaultButton() != null
                                && shell.getDefaultButton().getText().equals("OK"))
                    .findFirst());
    Ui.run(manual::close);

    User.click(Ui.button("Revert"));
    Ui.await("the old map to go", map.control()::isDisposed);
    awaitMap();
    awaitOriginalWays();
  }

  @Test
  void choosersStartInTheLastFolderUnlessItHasGone() {
    String folder = file.getParent().toString();
    Ui.run(() -> LastFolder.WRITTEN.set(folder));
    assertEquals(folder, Ui.get(LastFolder.WRITTEN::get));
    Ui.run(() -> LastFolder.WRITTEN.set(folder + "-gone"));
    assertEquals(System.getProperty("user.home"), Ui.get(LastFolder.WRITTEN::get));
  }

  @Test
  void aReaderThatFailsSaysWhyAndIsBusyNoLonger() {
    LatestRead reading = Ui.get(() -> new LatestRead("Reading", map.control()));
    Ui.run(
        () ->
            reading.start(
                map.editor().document(),
                (network, progress) -> {
                  throw new InputException("set the mark (--decimal point) first");
                },
                never -> {}));
    Ui.awaitLabel("set the mark first");
    assertFalse(Ui.get(reading::isBusy));
  }
}
