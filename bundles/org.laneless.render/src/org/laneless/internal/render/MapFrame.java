package org.laneless.internal.render;

import java.util.List;
import java.util.Set;
import org.laneless.model.Element;

/**
 * All that one picture of a map shows.
 *
 * @param selection quickest if it comes from {@link Set#copyOf} and is kept from frame to frame, as
 *     it is then neither copied nor indexed again
 */
public record MapFrame(
    MapScene scene,
    Viewport viewport,
    Layers layers,
    MapStyle style,
    Set<Element> selection,
    List<Mark> marks,
    List<Backdrop> backdrops,
    List<String> credits,
    List<Overlay> overlays) {
  public MapFrame {
    selection = Set.copyOf(selection);
    marks = List.copyOf(marks);
    backdrops = List.copyOf(backdrops);
    credits = List.copyOf(credits);
    overlays = List.copyOf(overlays);
  }
}
