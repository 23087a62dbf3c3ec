package org.laneless.internal.core.edit;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.laneless.internal.core.Extents;
import org.laneless.model.Connector;
import org.laneless.model.Coordinates;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.TurnRestriction;
import org.laneless.model.Way;
import org.laneless.model.Zone;
import org.locationtech.jts.geom.Envelope;

/** A copy of some elements, which can be pasted any number of times into any network. */
public final class Clipping {
  private final Coordinates coordinates;
  private final List<Element> elements;

  /** Copies the elements, their nodes, and the connectors and turn restrictions among them. */
  public Clipping(Network network, Collection<? extends Element> selected) {
    coordinates = network.getCoordinates();
    Set<Element> all = new LinkedHashSet<>();
    for (Element element : selected) {
      if (element instanceof Way way) {
        all.addAll(way.getNodes());
      } else if (element instanceof Zone zone && zone.getNode() != null) {
        all.add(zone.getNode());
      }
      if (!(element instanceof Connector || element instanceof TurnRestriction)) {
        all.add(element);
      }
    }
    Stream.concat(network.getConnectors().stream(), network.getTurnRestrictions().stream())
        .filter(each -> all.containsAll(each.eCrossReferences()))
        .forEach(all::add);
    elements = copy(all);
  }

  /** References to what is not copied are dropped. */
  private static List<Element> copy(Collection<Element> originals) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    List<Element> copies = List.copyOf(copier.copyAll(originals));
    copier.copyReferences();
    return copies;
  }

  public boolean isEmpty() {
    return elements.isEmpty();
  }

  /** Adds copies with new ids, centred on the point, and returns them. */
  public List<Element> paste(Edit edit, double x, double y) {
    if (edit.network().getCoordinates() != coordinates) {
      throw new EditRefused("What was copied is in other coordinates than this map.");
    }
    List<Element> copies = copy(elements);
    Envelope extent = new Envelope();
    for (Element copy : copies) {
      copy.setId(edit.topology().nextId(copy));
      if (copy instanceof Way way) {
        way.setLinkId(null);
      }
      extent.expandToInclude(Extents.of(copy));
    }
    edit.addAll(copies);
    if (!extent.isNull()) {
      Moving.by(edit, copies, x - extent.centre().x, y - extent.centre().y);
    }
    return copies;
  }
}
