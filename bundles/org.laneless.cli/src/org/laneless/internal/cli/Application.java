package org.laneless.internal.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs the command line inside Equinox. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    return Laneless.run(
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
  }

  @Override
  public void stop() {
    // A command is stopped by a signal, which Console turns into cancellation.
  }
}
