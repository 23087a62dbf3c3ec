package org.laneless.internal.render;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Feature.Road;
import org.laneless.internal.render.Feature.Spot;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Node;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Envelope;

/**
 * An immutable picture of a network, which any thread can paint without touching the model. Edits
 * go into a small overlay above a base that the scenes share.
 */
public final class MapScene {
  private static final int LARGE_OVERLAY = 3000;
  private static final int CHECKS_EVERY = 256;

  private record Chosen(Set<Element> elements, Catalogue features) {}

  private final Projection projection;
  private final Catalogue base;
  private final Catalogue overlay;
  private final Census census;
  private final Envelope bounds = new Envelope();

  /** The last selection that was painted. */
  private volatile Chosen chosen = new Chosen(Set.of(), Catalogue.EMPTY);

  private MapScene(Projection projection, Catalogue base, Catalogue overlay, Census census) {
    this.projection = projection;
    this.base = base;
    this.overlay = overlay;
    this.census = census;
    base.include(bounds);
    overlay.include(bounds);
  }

  /** Takes seconds for a million nodes. */
  public static MapScene of(Network network, Progress progress) {
    FeatureReader reader = new FeatureReader(network, network.getNodes().size(), node -> List.of());
    List<List<? extends Element>> kinds =
        List.of(
            network.getWays(),
            network.getNodes(),
            network.getZones(),
            network.getConnectors(),
            network.getAreas(),
            network.getTurnRestrictions());
    int total = kinds.stream().mapToInt(List::size).sum();
    List<Feature> features = new ArrayList<>(total);
    Census census = new Census();
    for (List<? extends Element> kind : kinds) {
      for (Element element : kind) {
        progress.checkCancelled();
        if (features.size() % CHECKS_EVERY == 0) {
          progress.report("Preparing the map", (double) features.size() / total);
        }
        Feature feature = reader.read(element);
        census.count(feature, 1);
        features.add(feature);
      }
    }
    return new MapScene(
        Projection.of(network), Catalogue.of(features, progress), Catalogue.EMPTY, census);
  }

  /**
   * Must hear of every change, in order. A change of settings needs a new scene, and is ignored.
   */
  public MapScene updated(Network network, Change change) {
    if (change.settings()) {
      return this;
    }
    FeatureReader reader = new FeatureReader(network, change.elements().size(), this::usesOf);
    Set<Element> stale = new LinkedHashSet<>();
    List<Feature> fresh = new ArrayList<>();
    for (Element element : change.elements()) {
      if (element instanceof Way) {
        stale.add(element);
        find(element).ifPresent(old -> reader.withdraw((Road) old));
        if (element.eContainer() != null) {
          fresh.add(reader.read(element));
        }
      }
    }
    stale.addAll(change.elements());
    stale.addAll(reader.touchedNodes());
    addDependants(network, change.elements(), stale);
    Census counted = census.copy();
    for (Element element : stale) {
      find(element).ifPresent(old -> counted.count(old, -1));
      if (!(element instanceof Way) && element.eContainer() != null) {
        fresh.add(reader.read(element));
      }
    }
    fresh.forEach(feature -> counted.count(feature, 1));
    fresh.addAll(overlay.without(stale).features());
    return new MapScene(
        projection, base.without(stale), Catalogue.of(fresh, Progress.NONE), counted);
  }

  /** Adds what lies where the changed elements do, and a change does not list. */
  private static void addDependants(Network network, Set<Element> changed, Set<Element> stale) {
    Predicate<@Nullable Element> moved = element -> element != null && changed.contains(element);
    Set<Zone> zones = new HashSet<>();
    network.getZones().stream().filter(zone -> moved.test(zone.getNode())).forEach(zones::add);
    stale.addAll(zones);
    if (!zones.isEmpty()) {
      network.getConnectors().stream()
          .filter(each -> zones.contains(each.getZone()))
          .forEach(stale::add);
    }
    for (TurnRestriction turn : network.getTurnRestrictions()) {
      if (moved.test(turn.getFrom())
          || moved.test(turn.getTo())
          || moved.test(turn.getViaNode())
          || turn.getViaWays().stream().anyMatch(moved)) {
        stale.add(turn);
      }
    }
  }

  private List<Feature.Use> usesOf(Node node) {
    return find(node).map(spot -> ((Spot) spot).uses()).orElse(List.of());
  }

  /** Whether so much has changed that updates are getting slow. */
  public boolean needsRebuild() {
    return Math.max(overlay.size(), base.withdrawn()) > LARGE_OVERLAY;
  }

  /** In map units; a null envelope if nothing has a position. */
  public Envelope bounds() {
    return bounds.copy();
  }

  public Projection projection() {
    return projection;
  }

  /** What the map shows at a point. A node with a signal counts as a node and as a signal. */
  public Optional<Element> pick(
      Viewport view, double screenX, double screenY, Layers layers, Set<Kind> wanted) {
    return new Picker(new Detail(this, view, layers), screenX, screenY).pick(wanted);
  }

  /**
   * What the layers show wholly inside the area, with bend points only where the view shows them.
   */
  public List<Element> within(Envelope mapUnits, Viewport view, Layers layers) {
    List<Element> inside = new ArrayList<>();
    Consumer<Feature> collect =
        feature -> {
          if (mapUnits.covers(feature.box())) {
            inside.add(feature.element());
          }
        };
    Map<Shelf<?>, Boolean> shown = new LinkedHashMap<>();
    Shelf.ROADS.forEach(shelf -> shown.put(shelf, layers.shows(Kind.WAYS)));
    shown.put(Shelf.JUNCTIONS, layers.shows(Kind.NODES));
    shown.put(Shelf.SIGNALS, layers.shows(Kind.NODES) || layers.shows(Kind.SIGNALS));
    shown.put(Shelf.BENDS, new Detail(this, view, layers).showsBends());
    shown.put(Shelf.TURNS, layers.shows(Kind.TURNS));
    shown.put(Shelf.ZONES, layers.shows(Kind.ZONES));
    shown.put(Shelf.CONNECTORS, layers.shows(Kind.CONNECTORS));
    shown.put(Shelf.AREAS, layers.shows(Kind.AREAS));
    shown.forEach(
        (shelf, isShown) -> {
          if (isShown) {
            visit(shelf, mapUnits, Integer.MAX_VALUE, layers, collect);
          }
        });
    return inside;
  }

  Census census() {
    return census;
  }

  Optional<Feature> find(Element element) {
    return overlay.find(element).or(() -> base.find(element));
  }

  /** Among thousands, may count features that an edit has replaced. */
  int count(Shelf<?> shelf, Envelope area) {
    return base.count(shelf, area) + overlay.count(shelf, area);
  }

  /** Visits the features near an area, or a sample of them, except those of hidden road types. */
  <T extends Feature> void visit(
      Shelf<T> shelf, Envelope area, int most, Layers layers, Consumer<? super T> visitor) {
    Consumer<? super T> filtered =
        layers.hiddenRoadTypes().isEmpty()
            ? visitor
            : (T feature) -> {
              if (!(feature instanceof Road road && !layers.shows(road.look()))
                  && !(feature instanceof Spot spot && !layers.showsRoadOf(spot))) {
                visitor.accept(feature);
              }
            };
    base.visit(shelf, area, most, filtered);
    overlay.visit(shelf, area, most, filtered);
  }

  /** The features of an immutable set, which are indexed once however often they are painted. */
  Catalogue featuresOf(Set<Element> selection, Progress progress) {
    Chosen last = chosen;
    if (last.elements != selection) {
      List<Feature> features = new ArrayList<>();
      selection.forEach(element -> find(element).ifPresent(features::add));
      last = new Chosen(selection, Catalogue.of(features, progress));
      chosen = last;
    }
    return last.features;
  }
}
