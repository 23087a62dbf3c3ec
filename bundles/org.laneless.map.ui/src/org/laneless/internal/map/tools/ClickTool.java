package org.laneless.internal.map.tools;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.swt.events.MouseEvent;
import org.laneless.internal.editor.MapPoint;
import org.locationtech.jts.geom.Coordinate;

/** Takes one click on a view's behalf. */
final class ClickTool extends MapTool {
  private final String hint;
  private final Consumer<Optional<MapPoint>> answer;
  private Optional<MapPoint> clicked = Optional.empty();

  ClickTool(Desk desk, String hint, Consumer<Optional<MapPoint>> answer) {
    super(desk);
    this.hint = hint;
    this.answer = answer;
  }

  @Override
  String hint() {
    return hint;
  }

  @Override
  void click(Coordinate at) {
    clicked = Optional.of(desk.point(at));
  }

  /** The answer comes last, as it may ask for another click. */
  @Override
  public void mouseUp(MouseEvent event, EditPartViewer viewer) {
    super.mouseUp(event, viewer);
    if (clicked.isPresent()) {
      getDomain().loadDefaultTool();
      answer.accept(clicked);
    }
  }

  @Override
  public void deactivate() {
    super.deactivate();
    if (clicked.isEmpty()) {
      answer.accept(clicked);
    }
  }
}
