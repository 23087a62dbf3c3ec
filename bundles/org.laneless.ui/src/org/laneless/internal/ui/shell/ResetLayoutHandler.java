package org.laneless.internal.ui.shell;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** Puts the panels back where they were at the first start. */
public final class ResetLayoutHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage().resetPerspective();
    return null;
  }
}
