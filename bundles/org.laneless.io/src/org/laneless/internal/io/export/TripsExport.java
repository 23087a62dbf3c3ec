package org.laneless.internal.io.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.Contents;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.MatrixFormat;
import org.laneless.internal.io.UsualClass;

/** The trips of one class, between the zones as the network numbers them. */
public abstract class TripsExport implements Exporter {
  private final MatrixFormat format;

  private TripsExport(MatrixFormat format) {
    this.format = format;
  }

  /** A row for each pair. */
  public static final class Pairs extends TripsExport {
    public Pairs() {
      super(MatrixFormat.LIST);
    }
  }

  /** A row for each origin. */
  public static final class Square extends TripsExport {
    public Square() {
      super(MatrixFormat.SQUARE);
    }
  }

  /** Open Matrix. */
  public static final class Omx extends TripsExport {
    public Omx() {
      super(MatrixFormat.OMX);
    }
  }

  /** A TNTP trip table. */
  public static final class Tntp extends TripsExport {
    public Tntp() {
      super(MatrixFormat.TNTP);
    }
  }

  @Override
  public Contents holds() {
    return Contents.TRIPS;
  }

  @Override
  public boolean takesClass() {
    return true;
  }

  @Override
  public String summary(Export what) throws InputException {
    ClassDemand demand = demand(what, new Warnings());
    return String.format(
        Locale.ROOT,
        "%,.1f %strips between %,d zones",
        demand.trips().total(),
        demand.synthetic() ? "synthetic " : "",
        demand.trips().size());
  }

  @Override
  public List<Path> write(Export what, Path target, Warnings leftOut, Progress progress)
      throws InputException {
    ClassDemand demand = demand(what, leftOut);
    DemandFiles.write(demand.trips(), demand.synthetic(), format, target);
    if (!what.network().getWays().isEmpty()) {
      leftOut.add("Only the trips were written, without the roads and zones");
    }
    return List.of(target);
  }

  /** By default of the only class that has trips, or else of cars. */
  private static ClassDemand demand(Export what, Warnings leftOut) throws InputException {
    List<String> classes =
        ClassDemand.storedIn(what.network()).stream()
            .map(ClassDemand::className)
            .distinct()
            .toList();
    String name = what.vehicleClass().orElse(UsualClass.among(classes));
    return what.demandOf(name, leftOut)
        .orElseThrow(
            () ->
                new InputException(
                    classes.isEmpty()
                        ? "There are no trips to write"
                        : "There are no trips of "
                            + name
                            + ", only of "
                            + String.join(", ", classes)));
  }
}
