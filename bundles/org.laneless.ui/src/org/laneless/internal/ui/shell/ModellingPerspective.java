package org.laneless.internal.ui.shell;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The map in the middle, with what describes it around. */
public final class ModellingPerspective implements IPerspectiveFactory {
  static final String ID = "org.laneless.ui.modelling";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String map = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.17f, map)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout contents = layout.createFolder("contents", IPageLayout.BOTTOM, 0.25f, "files");
    contents.addView("org.laneless.panels.layers");
    contents.addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("properties", IPageLayout.RIGHT, 0.72f, map)
        .addView(IPageLayout.ID_PROP_SHEET);
    layout
        .createFolder("problems", IPageLayout.BOTTOM, 0.78f, map)
        .addView(IPageLayout.ID_PROBLEM_VIEW);
  }
}
