package org.laneless.internal.ui.shell;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.ide.IDE;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Display display = PlatformUI.createDisplay();
    try {
      PlatformUI.createAndRunWorkbench(
          display,
          new WorkbenchAdvisor() {
            @Override
            public void initialize(IWorkbenchConfigurer configurer) {
              IDE.registerAdapters();
            }

            @Override
            public String getInitialWindowPerspectiveId() {
              return ModellingPerspective.ID;
            }

            @Override
            public void postStartup() {
              for (String argument : Platform.getApplicationArgs()) {
                if (argument.endsWith(".laneless")) {
                  try {
                    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Maps");
                    if (!project.exists()) {
                      project.create(null);
                    }
                    project.open(null);
                    IFile file = project.getFile(Path.of(argument).getFileName().toString());
                    file.createLink(Path.of(argument).toUri(), IResource.REPLACE, null);
                    IDE.openEditor(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                        file,
                        "org.laneless.map.editor");
                  } catch (CoreException problem) {
                    ILog.get().log(problem.getStatus());
                  }
                }
              }
            }
          });
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
  }
}
