package org.laneless.internal.sirius;

import java.util.List;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gmf.runtime.notation.Edge;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.ui.internal.edit.parts.DEdgeEditPart;
import org.eclipse.sirius.diagram.ui.internal.edit.parts.DEdgeNameEditPart;
import org.eclipse.sirius.diagram.ui.part.SiriusVisualIDRegistry;

/** A line without Sirius's labels at its ends, which would be over a third of a diagram's parts. */
final class OneLabelLine extends DEdgeEditPart {
  OneLabelLine(Edge notation) {
    super(notation);
  }

  @Override
  protected List<?> getModelChildren() {
    List<?> labels = super.getModelChildren();
    return labels.stream()
        .filter(
            label ->
                SiriusVisualIDRegistry.getVisualID((View) label) == DEdgeNameEditPart.VISUAL_ID)
        .toList();
  }

  /** Never placed, the other labels and their tethers would stretch the bounds to the origin. */
  @Override
  protected Connection createConnectionFigure() {
    ViewEdgeFigure line = (ViewEdgeFigure) super.createConnectionFigure();
    List<IFigure> pieces = List.copyOf(line.getChildren());
    int kept = pieces.indexOf(line.getFigureViewEdgeNameFigure()) + 1;
    pieces.subList(kept, pieces.size()).forEach(line::remove);
    return line;
  }
}
