package org.laneless.internal.map.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.map.parts.Pen;
import org.laneless.model.Node;
import org.locationtech.jts.geom.Coordinate;

/** A GEF tool that works the left button. Positions are points on the screen. */
abstract class MapTool extends AbstractTool {
  final Desk desk;
  private final Consumer<Change> onChange = change -> reset();
  private boolean pressed;

  MapTool(Desk desk) {
    this.desk = desk;
    setUnloadWhenFinished(false);
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
  }

  /** What to do next, for the status bar. */
  abstract String hint();

  /** A press and release. Only the tool that selects tells a drag from it. */
  abstract void click(Coordinate at);

  void press(Coordinate at) {}

  void drag(Coordinate from, Coordinate to) {}

  void hover(Coordinate at) {}

  void feedback(Pen pen) {}

  /** Enter, or a double click. */
  void finish() {}

  /** Backspace. */
  void stepBack() {}

  /** Forgets work in progress, and tells whether there was any. */
  boolean abandon() {
    return false;
  }

  final void restoreCursor() {
    refreshCursor();
  }

  final Coordinate pointer() {
    return new Coordinate(getLocation().x, getLocation().y);
  }

  /** Holding Ctrl turns snapping off. */
  final Snap snap(Coordinate at, Optional<Node> dragged) {
    return getCurrentInput().isModKeyDown(SWT.MOD1)
        ? Snap.free(desk, at)
        : Snap.at(desk, at, dragged);
  }

  final Snap snap(Coordinate at) {
    return snap(at, Optional.empty());
  }

  final boolean isAdding() {
    return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
  }

  @Override
  public void activate() {
    super.activate();
    desk.site().document().addListener(onChange);
    desk.hints().accept(hint());
  }

  @Override
  public void deactivate() {
    desk.site().document().removeListener(onChange);
    abandon();
    desk.part().hover(Optional.empty());
    desk.part().setFeedback(pen -> {});
    super.deactivate();
  }

  /** After any change, what the tool remembers may be gone. */
  private void reset() {
    abandon();
    pressed = false;
    show();
  }

  private boolean show() {
    desk.part().setFeedback(this::feedback);
    desk.hints().accept(hint());
    return true;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 1) {
      pressed = true;
      // GEF remembers that the last drag went far enough, and would take any tremor for the next.
      resetFlags();
      press(pointer());
    }
    return show();
  }

  @Override
  protected boolean handleDragInProgress() {
    if (pressed) {
      drag(new Coordinate(getStartLocation().x, getStartLocation().y), pointer());
    }
    return show();
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1 && pressed) {
      pressed = false;
      click(pointer());
    }
    return show();
  }

  @Override
  protected boolean handleMove() {
    hover(pointer());
    return show();
  }

  @Override
  protected boolean handleViewerExited() {
    desk.part().hover(Optional.empty());
    return true;
  }

  @Override
  protected boolean handleDoubleClick(int button) {
    if (button == 1) {
      finish();
    }
    return show();
  }

  @Override
  public void keyDown(KeyEvent event, EditPartViewer viewer) {
    switch (event.keyCode) {
      case SWT.CR, SWT.KEYPAD_CR -> finish();
      case SWT.BS -> stepBack();
      case SWT.ESC -> {
        pressed = false;
        if (!abandon()) {
          desk.site().select(List.of());
          getDomain().loadDefaultTool();
          return;
        }
      }
      default -> {
        return;
      }
    }
    show();
  }

  @Override
  protected String getCommandName() {
    return getClass().getSimpleName();
  }
}
