package org.laneless.internal.map.parts;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.laneless.internal.map.canvas.MapCanvas;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Coordinate;

/** Outlines the element under the pointer, or gives a selected one its handles. */
final class ElementPart extends AbstractGraphicalEditPart {
  private final MapCanvas canvas;
  private final Element element;

  ElementPart(MapCanvas canvas, Element element) {
    this.canvas = canvas;
    this.element = element;
  }

  @Override
  protected IFigure createFigure() {
    return new Figure() {
      @Override
      protected void paintFigure(Graphics graphics) {
        draw(new Pen(graphics, canvas));
      }
    };
  }

  private void draw(Pen pen) {
    List<Coordinate> points = Shapes.of(element, canvas.camera());
    if (getSelected() == SELECTED_NONE) {
      pen.shape(points);
    } else if (Shapes.hasHandles(element, points)) {
      for (int i = 0; i + 1 < points.size(); i++) {
        Shapes.middle(points, i).ifPresent(pen::plus);
      }
      points.forEach(pen::handle);
    }
  }

  @Override
  protected void createEditPolicies() {
    // Tools call the core's edit operations, which record on the document's one undo history.
  }
}
