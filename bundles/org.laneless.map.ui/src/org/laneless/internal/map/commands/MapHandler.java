package org.laneless.internal.map.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.laneless.internal.map.tools.Desk;

/** Runs one of the map's commands on the active editor. */
public final class MapHandler extends AbstractHandler implements IExecutableExtension {
  private MapCommand command = MapCommand.FIT;

  static MapHandler of(MapCommand command) {
    MapHandler handler = new MapHandler();
    handler.command = command;
    return handler;
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object name) {
    command = MapCommand.valueOf((String) name);
  }

  private Optional<Desk> desk(Object context) {
    return HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME)
            instanceof IEditorPart editor
        ? Optional.ofNullable(editor.getAdapter(Desk.class)).filter(command.applies)
        : Optional.empty();
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(desk(context).isPresent());
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    desk(event.getApplicationContext()).ifPresent(command.action);
    return null;
  }
}
