package org.laneless.internal.panels.find;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;
import org.laneless.internal.editor.MapSite;

/** Opens Find a Place on the active map. */
public final class FindHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    MapSite site = Adapters.adapt(HandlerUtil.getActiveEditor(event), MapSite.class);
    if (site != null) {
      new FindDialog(HandlerUtil.getActiveShell(event), site).open();
    }
    return null;
  }
}
