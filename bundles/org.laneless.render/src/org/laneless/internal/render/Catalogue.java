package org.laneless.internal.render;

import com.carrotsearch.hppc.ObjectIntIdentityHashMap;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Envelope;

/** Features, found by their element or by where they lie. Immutable. */
final class Catalogue {
  static final Catalogue EMPTY = of(List.of(), Progress.NONE);

  private static final int CHECKS_EVERY = 1 << 12;
  private static final int MOST_EXACT = 5000;

  private final Feature[] features;
  private final ObjectIntIdentityHashMap<Element> places;
  private final Map<Shelf<?>, BoxIndex> shelves;

  /** The places of the features that have been withdrawn. */
  private final BitSet gone;

  private Catalogue(
      Feature[] features,
      ObjectIntIdentityHashMap<Element> places,
      Map<Shelf<?>, BoxIndex> shelves,
      BitSet gone) {
    this.features = features;
    this.places = places;
    this.shelves = shelves;
    this.gone = gone;
  }

  static Catalogue of(List<Feature> features, Progress progress) {
    ObjectIntIdentityHashMap<Element> places = new ObjectIntIdentityHashMap<>(features.size());
    Map<Shelf<?>, BoxIndex.Builder> builders = new IdentityHashMap<>();
    for (int place = 0; place < features.size(); place++) {
      if (place % CHECKS_EVERY == 0) {
        progress.checkCancelled();
      }
      Feature feature = features.get(place);
      places.put(feature.element(), place);
      Envelope box = feature.box();
      if (!box.isNull()) {
        builders.computeIfAbsent(feature.shelf(), shelf -> new BoxIndex.Builder()).add(place, box);
      }
    }
    Map<Shelf<?>, BoxIndex> shelves = new IdentityHashMap<>();
    builders.forEach((shelf, builder) -> shelves.put(shelf, builder.build(progress)));
    return new Catalogue(features.toArray(new Feature[0]), places, shelves, new BitSet());
  }

  /** Shares the indexes, and copies only a bit for each feature. */
  Catalogue without(Collection<Element> elements) {
    BitSet more = (BitSet) gone.clone();
    for (Element element : elements) {
      int place = places.getOrDefault(element, -1);
      if (place >= 0) {
        more.set(place);
      }
    }
    return new Catalogue(features, places, shelves, more);
  }

  List<Feature> features() {
    return IntStream.range(0, features.length)
        .filter(place -> !gone.get(place))
        .mapToObj(place -> features[place])
        .toList();
  }

  /** Withdrawn features count too. */
  int size() {
    return features.length;
  }

  int withdrawn() {
    return gone.cardinality();
  }

  Optional<Feature> find(Element element) {
    int place = places.getOrDefault(element, -1);
    return place < 0 || gone.get(place) ? Optional.empty() : Optional.of(features[place]);
  }

  /** Exact for a few features. Among many, those that are withdrawn count too. */
  int count(Shelf<?> shelf, Envelope area) {
    BoxIndex index = shelves.get(shelf);
    int[] count = {index == null ? 0 : index.count(area)};
    if (index != null && count[0] <= MOST_EXACT && !gone.isEmpty()) {
      index.visit(area, 1, place -> count[0] -= gone.get(place) ? 1 : 0);
    }
    return count[0];
  }

  /** Visits the features whose boxes meet the area, or an even sample if there are too many. */
  <T extends Feature> void visit(
      Shelf<T> shelf, Envelope area, int most, Consumer<? super T> visitor) {
    BoxIndex index = shelves.get(shelf);
    if (index != null) {
      int stride = most >= features.length ? 1 : 1 + index.count(area) / most;
      index.visit(
          area,
          stride,
          place -> {
            if (!gone.get(place)) {
              visitor.accept(shelf.type().cast(features[place]));
            }
          });
    }
  }

  void include(Envelope bounds) {
    for (BoxIndex index : shelves.values()) {
      index.visitBeyond(
          bounds,
          place -> {
            if (!gone.get(place)) {
              bounds.expandToInclude(features[place].box());
            }
          });
    }
  }
}
