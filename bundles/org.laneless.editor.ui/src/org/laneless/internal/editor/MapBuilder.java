package org.laneless.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.laneless.internal.ui.Work;

/** Keeps the problem markers of a project's stored maps up to date. */
public final class MapBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    try {
      // A build holds the whole workspace, so it gives way to whatever else wants that.
      StoredCheck.check(
          StoredCheck.mapsIn(getProject()),
          new Stoppable(Work.progress(monitor), this::isInterrupted));
    } catch (CancellationException cancelled) {
      rememberLastBuiltState();
      throw new OperationCanceledException();
    }
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    for (IFile file : StoredCheck.mapsIn(getProject())) {
      if (!OpenMaps.has(file)) {
        file.setPersistentProperty(Markers.CHECKED, null);
        Markers.replace(file, List.of());
      }
    }
  }
}
