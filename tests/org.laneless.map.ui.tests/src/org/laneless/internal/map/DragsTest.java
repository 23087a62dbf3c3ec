package org.laneless.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.laneless.internal.ui.Drags;
import org.laneless.testing.ui.Ui;

/** Sends the orders of events that GTK gives only on a busy machine. */
class DragsTest {
  @Test
  void aLateMoveGivesWayToADragToTheRelease() {
    assertEquals(
        "down 1, drag 5, drag 20, up 20, move 31",
        heard("down 1, drag 5, move 30, up 20, move 31"));
  }

  @Test
  void aClickAndAWholeDragPassAsTheyAre() {
    String events = "move 1, down 1, up 1, move 2, down 2, drag 9, up 9, move 10";
    assertEquals(events, heard(events));
  }

  @Test
  void aLostReleaseCostsOneMove() {
    assertEquals("down 1, move 3, move 4, up 8", heard("down 1, move 2, move 3, move 4, up 8"));
  }

  private static String heard(String sent) {
    List<String> heard = new ArrayList<>();
    Ui.run(
        () -> {
          Shell control = new Shell(Ui.display());
          control.addListener(SWT.MouseDown, event -> heard.add("down " + event.x));
          control.addListener(SWT.MouseUp, event -> heard.add("up " + event.x));
          control.addListener(
              SWT.MouseMove,
              event -> heard.add((event.stateMask == SWT.BUTTON1 ? "drag " : "move ") + event.x));
          Drags.endAtRelease(control);
          for (String each : sent.split(", ")) {
            send(control, each.split(" ")[0], Integer.parseInt(each.split(" ")[1]));
          }
          control.dispose();
        });
    return String.join(", ", heard);
  }

  private static void send(Shell control, String kind, int x) {
    Event event = new Event();
    event.x = x;
    event.stateMask = kind.equals("drag") || kind.equals("up") ? SWT.BUTTON1 : 0;
    control.notifyListeners(
        switch (kind) {
          case "down" -> SWT.MouseDown;
          case "up" -> SWT.MouseUp;
          default -> SWT.MouseMove;
        },
        event);
  }
}
