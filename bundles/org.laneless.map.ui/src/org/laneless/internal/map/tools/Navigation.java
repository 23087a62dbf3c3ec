package org.laneless.internal.map.tools;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.laneless.internal.render.Kind;
import org.locationtech.jts.geom.Coordinate;

/** Pans and zooms whichever tool is active. A right click that is no drag opens the menu. */
public final class Navigation {
  private static final int DRAG_PIXELS = 4;

  private final Desk desk;
  private final Canvas control;
  private Optional<Coordinate> grip = Optional.empty();
  private boolean dragged;

  public Navigation(Desk desk, Canvas control) {
    this.desk = desk;
    this.control = control;
    control.addListener(SWT.MouseDown, this::down);
    control.addListener(SWT.MouseMove, this::move);
    control.addListener(SWT.MouseUp, this::up);
    control.addListener(SWT.MouseWheel, event -> desk.camera().wheel(event));
    control.addListener(SWT.KeyDown, event -> desk.camera().key(event));
    control.addListener(SWT.MenuDetect, event -> event.doit = event.detail == SWT.MENU_KEYBOARD);
  }

  private static Coordinate at(Event event) {
    return new Coordinate(event.x, event.y);
  }

  private void down(Event event) {
    control.setFocus();
    if (event.button == 2 || event.button == 3) {
      grip = Optional.of(at(event));
      dragged = false;
    }
  }

  private void move(Event event) {
    if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) != 0) {
      follow(event);
    }
  }

  private void follow(Event event) {
    grip.filter(last -> dragged || last.distance(at(event)) > DRAG_PIXELS)
        .ifPresent(
            last -> {
              dragged = true;
              grip = Optional.of(at(event));
              desk.camera().pan(event.x - last.x, event.y - last.y);
            });
  }

  private void up(Event event) {
    if (event.button == 2 || event.button == 3) {
      grip = Optional.empty();
    }
    if (event.button == 3 && !dragged) {
      desk.canvas()
          .pick(at(event), EnumSet.allOf(Kind.class))
          .filter(element -> !desk.site().selection().contains(element))
          .ifPresent(element -> desk.site().select(List.of(element)));
      control.getMenu().setLocation(control.toDisplay(event.x, event.y));
      control.getMenu().setVisible(true);
    }
  }
}
