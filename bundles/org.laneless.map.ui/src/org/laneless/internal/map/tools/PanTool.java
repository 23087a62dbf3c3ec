package org.laneless.internal.map.tools;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.locationtech.jts.geom.Coordinate;

/** Drags the map with the left button. */
final class PanTool extends MapTool {
  private Coordinate last = new Coordinate();

  PanTool(Desk desk) {
    super(desk);
    setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_HAND));
  }

  @Override
  String hint() {
    return "Drag the map. The wheel zooms.";
  }

  @Override
  void press(Coordinate at) {
    last = at;
  }

  @Override
  void drag(Coordinate from, Coordinate to) {
    click(to);
  }

  @Override
  void click(Coordinate at) {
    desk.camera().pan(at.x - last.x, at.y - last.y);
    last = at;
  }
}
