package org.laneless.internal.panels.form;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wrap to a view's width, and scroll when the view is too low. */
public final class Scrollers {
  private Scrollers() {}

  /** Fills the scroller with a grid of one column. */
  public static Composite column(ScrolledComposite scroller) {
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Composite body = new Composite(scroller, SWT.NONE);
    scroller.setContent(body);
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 5).applyTo(body);
    scroller.addListener(SWT.Resize, event -> fit(scroller));
    return body;
  }

  /** Lays the column out again, after its contents have changed. */
  public static void fit(ScrolledComposite scroller) {
    Composite body = (Composite) scroller.getContent();
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
