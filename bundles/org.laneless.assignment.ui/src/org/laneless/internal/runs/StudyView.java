package org.laneless.internal.runs;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.laneless.internal.compare.OpenRuns;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.MapView;

/** Follows the active map, and stays with it while a comparison of its runs is in front. */
abstract class StudyView extends MapView {
  StudyView(String withoutMap) {
    super(withoutMap);
  }

  @Override
  protected @Nullable IWorkbenchPart getBootstrapPart() {
    IWorkbenchPage page = getSite().getPage();
    return page.getActiveEditor() instanceof NetworkEditor active
        ? active
        : OpenRuns.maps(page).findFirst().orElse(null);
  }

  @Override
  protected void partHidden(IWorkbenchPart part) {
    // The page stays until another map comes forward, or its own closes.
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof NetworkEditor;
  }
}
