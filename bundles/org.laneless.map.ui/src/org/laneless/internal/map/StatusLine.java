package org.laneless.internal.map;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.attributes.ElementKind;
import org.laneless.internal.core.roads.Access;
import org.laneless.internal.map.canvas.MapCanvas;
import org.laneless.model.Coordinates;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.locationtech.jts.geom.Coordinate;

/** Shows the pointer's position, what is selected, and what to do next. */
final class StatusLine {
  private final IStatusLineManager manager;
  private final MapCanvas canvas;
  private final Network network;
  private Optional<Coordinate> pointer = Optional.empty();
  private String selection = "";
  private String hint = "";
  private boolean onOtherPage;

  StatusLine(IStatusLineManager manager, MapCanvas canvas, Network network, Control map) {
    this.manager = manager;
    this.canvas = canvas;
    this.network = network;
    map.addListener(SWT.MouseMove, event -> point(Optional.of(new Coordinate(event.x, event.y))));
    map.addListener(SWT.MouseExit, event -> point(Optional.empty()));
    canvas.addListener(
        () -> {
          if (map.isVisible()) {
            show();
          }
        });
    // Only the control that a tab holds is told when the tab changes.
    Control page = map;
    while (page.getParent() != null && !(page.getParent() instanceof CTabFolder)) {
      page = page.getParent();
    }
    page.addListener(SWT.Hide, event -> setOnOtherPage(true));
    page.addListener(SWT.Show, event -> setOnOtherPage(false));
  }

  private void setOnOtherPage(boolean other) {
    onOtherPage = other;
    manager.setMessage("");
    show();
  }

  /** Where the pointer is on the map, if it is. */
  Optional<Coordinate> pointer() {
    return pointer;
  }

  private void point(Optional<Coordinate> at) {
    pointer = at;
    show();
  }

  void setHint(String text) {
    hint = text;
    show();
  }

  void setSelection(List<Element> elements) {
    if (elements.size() == 1) {
      Element only = elements.get(0);
      String name = ElementKind.name(only);
      String kind = only instanceof TurnRestriction ? "Turn restriction" : only.eClass().getName();
      selection =
          kind + " " + only.getId() + (name.isEmpty() ? "" : ": " + name.replace("&", "&&"));
      selection += only instanceof Way && Access.isClosed(only.getTags()) ? " (closed)" : "";
    } else {
      selection =
          elements.isEmpty() ? "" : String.format(Locale.ROOT, "%,d selected", elements.size());
    }
    show();
  }

  private void show() {
    if (onOtherPage) {
      return;
    }
    Coordinate at = canvas.camera().toNetwork(pointer.orElse(canvas.camera().centre()));
    String position =
        network.getCoordinates() == Coordinates.DEGREES
            ? String.format(
                Locale.ROOT,
                "%.5f° %s, %.5f° %s",
                Math.abs(at.y),
                at.y < 0 ? "S" : "N",
                Math.abs(at.x),
                at.x < 0 ? "W" : "E")
            : String.format(Locale.ROOT, "x %.2f, y %.2f", at.x, at.y);
    manager.setMessage(
        Stream.of(position, selection, canvas.backgroundProblem().orElse(hint))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("     |     ")));
  }
}
