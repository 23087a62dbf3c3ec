package org.laneless.internal.editor;

import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.laneless.internal.ui.MapFiles;

/** Offers a marker's fixes in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  private record Resolution(String label, Map<String, Object> problem)
      implements IMarkerResolution {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    public void run(IMarker marker) {
      IFile file = (IFile) marker.getResource();
      IWorkbenchPage page = OpenMaps.page();
      MapFiles.edit(page, file);
      if (page.getActiveEditor() instanceof NetworkEditor editor && editor.file().equals(file)) {
        editor.markerActions().fix(problem, label);
      }
    }
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return !Markers.fixLabels(marker).isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    Map<String, Object> problem = Markers.attributes(marker);
    return Markers.fixLabels(marker).stream()
        .map(label -> new Resolution(label, problem))
        .toArray(IMarkerResolution[]::new);
  }
}
