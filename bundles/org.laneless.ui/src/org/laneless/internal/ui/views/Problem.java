package org.laneless.internal.ui.views;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.laneless.internal.ui.MapFiles;

/** A row of Problems: a marker's attributes as they were when it was listed. */
record Problem(IMarker marker, int severity, String message, String location) {
  /** Errors come first, and otherwise the validator's order holds. */
  static List<Problem> in(IFile file) {
    try {
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
          .sorted(Comparator.comparingInt(marker -> marker.getAttribute(MapFiles.PROBLEM_ORDER, 0)))
          .map(Problem::of)
          .sorted(Comparator.comparingInt(problem -> -problem.severity))
          .toList();
    } catch (CoreException fileHasGone) {
      return List.of();
    }
  }

  private static Problem of(IMarker marker) {
    return new Problem(
        marker,
        marker.getAttribute(IMarker.SEVERITY, IMarker.SEVERITY_INFO),
        marker.getAttribute(IMarker.MESSAGE, ""),
        marker.getAttribute(IMarker.LOCATION, ""));
  }

  /** The word for the severity, which is also the name of its icon. */
  String kind() {
    return switch (severity) {
      case IMarker.SEVERITY_ERROR -> "error";
      case IMarker.SEVERITY_WARNING -> "warning";
      default -> "note";
    };
  }

  List<IMarkerResolution> fixes() {
    return marker.exists()
        ? List.of(IDE.getMarkerHelpRegistry().getResolutions(marker))
        : List.of();
  }

  /** Such as "1 error, 3 warnings". */
  static String summary(List<Problem> problems) {
    return problems.stream()
        .collect(Collectors.groupingBy(Problem::kind, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey() + (count.getValue() == 1 ? "" : "s"))
        .collect(Collectors.joining(", "));
  }
}
