package org.laneless.internal.core.attributes;

import static org.laneless.model.ModelPackage.Literals.DEMAND__TRIPS;
import static org.laneless.model.ModelPackage.Literals.ELEMENT__ID;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.model.Demand;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Zone;
import org.laneless.model.values.TripMatrix;

/** The id of one element. */
final class Identity {
  private Identity() {}

  static <T extends Element> Field<T> field(Network network, String label) {
    return Field.line(
        label,
        "No other object of this kind may have it.",
        Element::getId,
        (text, elements) -> {
          long id = Numbers.whole(text);
          Element renumbered = elements.get(0);
          for (Element other : ElementKind.of(renumbered).in(network)) {
            if (other.getId() == id && other != renumbered) {
              throw new EditRefused(ElementKind.describe(other) + " already exists.");
            }
          }
          return (edit, element) -> {
            long old = element.getId();
            edit.set(element, ELEMENT__ID, id);
            if (element instanceof Zone
                && network.getZones().stream().noneMatch(zone -> zone.getId() == old)) {
              network.getDemands().forEach(demand -> renumber(edit, demand, old, id));
            }
          };
        });
  }

  /** A zone keeps its trips, unless the table already has trips under its new number. */
  private static void renumber(Edit edit, Demand demand, long old, long id) {
    TripMatrix table = demand.getTrips();
    int size = table.size();
    long[] ids = IntStream.range(0, size).mapToLong(table::zoneId).toArray();
    if (LongStream.of(ids).noneMatch(each -> each == id)
        && LongStream.of(ids).anyMatch(each -> each == old)) {
      double[] trips = new double[size * size];
      Arrays.setAll(trips, cell -> table.trips(cell / size, cell % size));
      edit.set(
          demand,
          DEMAND__TRIPS,
          new TripMatrix(LongStream.of(ids).map(each -> each == old ? id : each).toArray(), trips));
    }
  }
}
