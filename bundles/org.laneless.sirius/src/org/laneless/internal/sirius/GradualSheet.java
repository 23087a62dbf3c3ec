package org.laneless.internal.sirius;

import java.util.List;
import org.eclipse.gmf.runtime.notation.Diagram;
import org.eclipse.sirius.diagram.ui.internal.edit.parts.DDiagramEditPart;

/**
 * The part that holds a diagram's shapes. It starts empty and takes them in a few at a time,
 * because they can only be made on the UI thread, where all at once would take seconds.
 */
final class GradualSheet extends DDiagramEditPart {
  private static final int BOXES_A_STEP = 10;

  /** How many boxes may have a part. Each brings its lines. */
  private int admitted;

  GradualSheet(Diagram notation) {
    super(notation);
  }

  /** Returns the share of the boxes that are there now. From 1 on, the sheet is an ordinary one. */
  double grow() {
    int all = super.getModelChildren().size();
    admitted = admitted < all - BOXES_A_STEP ? admitted + BOXES_A_STEP : Integer.MAX_VALUE;
    refreshChildren();
    return isComplete() ? 1 : (double) admitted / all;
  }

  private boolean isComplete() {
    return admitted == Integer.MAX_VALUE;
  }

  @Override
  protected List<?> getModelChildren() {
    List<?> all = super.getModelChildren();
    return all.subList(0, Math.min(admitted, all.size()));
  }

  @Override
  protected void reorderEdgesFiguresAccordingToGmfOrder() {
    if (isComplete()) {
      super.reorderEdgesFiguresAccordingToGmfOrder();
    }
  }
}
