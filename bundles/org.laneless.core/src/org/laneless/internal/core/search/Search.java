package org.laneless.internal.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.laneless.internal.core.Extents;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.locationtech.jts.geom.Envelope;

/** Finds a place from one line of text. It keeps no index, so edits need not be followed. */
public final class Search {
  private static final int MAX_HITS = 100;
  private static final int BETWEEN_CHECKS = 1024;

  private Search() {}

  /**
   * Best first: a position, then ids, then names. At most 100. Search an open network through
   * {@code Document.read}.
   *
   * @throws CancellationException if the progress is cancelled
   */
  public static List<Hit> find(Network network, String query, Progress progress) {
    String text = query.strip();
    if (text.isEmpty()) {
      return List.of();
    }
    List<Hit> hits = new ArrayList<>();
    Positions.find(network.getCoordinates(), text).ifPresent(hits::add);
    hits.addAll(Ids.find(network, text, progress));
    hits.addAll(Names.find(network, text, MAX_HITS, progress));
    return List.copyOf(hits.subList(0, Math.min(MAX_HITS, hits.size())));
  }

  /** In lower case and without accents; đ becomes d. */
  public static String fold(String text) {
    return Folding.fold(text);
  }

  static <T> void each(List<T> elements, Progress progress, Consumer<T> action) {
    for (int i = 0; i < elements.size(); i++) {
      if (i % BETWEEN_CHECKS == 0) {
        progress.checkCancelled();
      }
      action.accept(elements.get(i));
    }
  }

  static Envelope extent(List<? extends Element> elements) {
    Envelope extent = new Envelope();
    elements.forEach(element -> extent.expandToInclude(Extents.of(element)));
    return extent;
  }
}
