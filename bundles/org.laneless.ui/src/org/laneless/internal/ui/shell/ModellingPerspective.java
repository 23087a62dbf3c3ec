package org.laneless.internal.ui.shell;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.laneless.internal.ui.views.ExplorerView;
import org.laneless.internal.ui.views.ProblemsView;

/** One column of panels, so that the map has the rest, with its problems below. */
public final class ModellingPerspective implements IPerspectiveFactory {
  static final String ID = "org.laneless.ui.modelling";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String map = layout.getEditorArea();
    IFolderLayout contents = layout.createFolder("contents", IPageLayout.LEFT, 0.26f, map);
    contents.addView(ExplorerView.ID);
    contents.addView("org.laneless.panels.layers");
    contents.addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("properties", IPageLayout.BOTTOM, 0.42f, "contents")
        .addView(IPageLayout.ID_PROP_SHEET);
    layout.addPlaceholder("org.laneless.routing.view", IPageLayout.RIGHT, 0.66f, map);
    IFolderLayout below = layout.createFolder("problems", IPageLayout.BOTTOM, 0.79f, map);
    below.addView(ProblemsView.ID);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
  }
}
