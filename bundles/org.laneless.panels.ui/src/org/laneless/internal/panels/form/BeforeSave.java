package org.laneless.internal.panels.form;

import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_CLOSE;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_CLOSE_ALL;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_EXIT;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE_ALL;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE_AS;

import java.util.Set;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;

/** Commits typing before a save or a close, neither of which takes the focus from a field. */
public final class BeforeSave implements IExecutionListener {
  private static final Set<String> COMMANDS =
      Set.of(FILE_SAVE, FILE_SAVE_AS, FILE_SAVE_ALL, FILE_CLOSE, FILE_CLOSE_ALL, FILE_EXIT);

  private final Runnable commit;

  private BeforeSave(Runnable commit) {
    this.commit = commit;
  }

  /** Lasts as long as the control. */
  public static void run(Control control, Runnable commit) {
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    BeforeSave listener = new BeforeSave(commit);
    Listener closing = event -> commit.run();
    Display display = control.getDisplay();
    commands.addExecutionListener(listener);
    display.addFilter(SWT.Close, closing);
    control.addDisposeListener(
        event -> {
          commands.removeExecutionListener(listener);
          display.removeFilter(SWT.Close, closing);
        });
  }

  /** Comes before the check that Save is enabled, so it serves a file that has no other change. */
  @Override
  public void preExecute(String command, ExecutionEvent event) {
    if (COMMANDS.contains(command)) {
      commit.run();
    }
  }

  @Override
  public void notHandled(String command, NotHandledException exception) {}

  @Override
  public void postExecuteFailure(String command, ExecutionException exception) {}

  @Override
  public void postExecuteSuccess(String command, Object result) {}
}
