package org.laneless.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.demand.Matrices;
import org.laneless.internal.io.DemandFiles;
import org.laneless.internal.io.ZoneFigures;
import org.laneless.model.values.TripMatrix;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that turns one matrix into another, which is synthetic if any that it read is. */
abstract class MatrixCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MATRIX", description = "Trips as " + DemandOptions.FORMATS)
  private Path file = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "FILE", description = MatrixOutput.FILE)
  private Path out = Path.of("");

  @Mixin private MatrixOutput output = new MatrixOutput();

  private boolean synthetic;

  MatrixCommand(Console console) {
    super(console);
  }

  abstract TripMatrix change(TripMatrix trips) throws InputException;

  @Override
  List<String> readingOptions() {
    return ReadingOptions.OF_MATRICES;
  }

  @Override
  public Integer call() throws InputException {
    output.check(commandLine(), out);
    TripMatrix changed = change(read(file));
    output.write(changed, synthetic, out, console);
    return Laneless.DONE;
  }

  TripMatrix read(Path path) throws InputException {
    TripMatrix trips = DemandFiles.read(path, console.reading(), console.warnings(), console);
    synthetic |= DemandFiles.isSynthetic(path, console.reading());
    return trips;
  }

  @Command(name = "add", description = "Add matrices, matching their zones by id.")
  static final class Add extends MatrixCommand {
    @Parameters(
        index = "1..*",
        arity = "1..*",
        paramLabel = "MORE",
        description = "The trips to add.")
    private List<Path> others = new ArrayList<>();

    Add(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      TripMatrix sum = trips;
      for (Path other : others) {
        sum = Matrices.add(sum, read(other), console.warnings());
      }
      return sum;
    }
  }

  @Command(name = "subtract", description = "Take one matrix from another.")
  static final class Subtract extends MatrixCommand {
    @Parameters(index = "1", paramLabel = "LESS", description = "The trips to take away.")
    private Path other = Path.of("");

    @Option(
        names = "--clip",
        description = "Set negative results to 0, with a warning. Without this they are an error.")
    private boolean clip;

    Subtract(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      Matrices.Negatives negatives = clip ? Matrices.Negatives.CLIP : Matrices.Negatives.REFUSE;
      return Matrices.subtract(trips, read(other), negatives, console.warnings());
    }
  }

  @Command(name = "scale", description = "Multiply all trips by a factor.")
  static final class Scale extends MatrixCommand {
    @Option(
        names = "--factor",
        required = true,
        paramLabel = "X",
        description = "Such as 1.2 for a fifth more.")
    private double factor;

    Scale(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      Usage.atLeast(commandLine(), "--factor", factor, 0);
      return Matrices.scale(trips, factor);
    }
  }

  @Command(name = "transpose", description = "Swap origins and destinations.")
  static final class Transpose extends MatrixCommand {
    Transpose(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) {
      return Matrices.transpose(trips);
    }
  }

  @Command(name = "aggregate", description = "Merge zones into groups.")
  static final class Aggregate extends MatrixCommand {
    @Option(
        names = "--groups",
        required = true,
        paramLabel = "CSV",
        description = "The columns zone and group, a new zone number.")
    private Path groups = Path.of("");

    Aggregate(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      return Matrices.aggregate(
          trips,
          ZoneFigures.groups(groups, console.reading(), console.warnings()),
          console.warnings());
    }
  }

  @Command(
      name = "grow",
      description = "Multiply trips by their origin's and destination's factors.")
  static final class Grow extends MatrixCommand {
    @Option(
        names = "--factors",
        required = true,
        paramLabel = "CSV",
        description =
            "The columns zone, origin_factor and destination_factor. A missing factor is 1.")
    private Path factors = Path.of("");

    Grow(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      ZoneFigures.Ends ends = ZoneFigures.factors(factors, console.reading(), console.warnings());
      return Matrices.grow(trips, ends.origins(), ends.destinations(), console.warnings());
    }
  }

  @Command(name = "peak", description = "Take the peak hour's share of a day's trips.")
  static final class Peak extends MatrixCommand {
    @Option(
        names = "--share",
        required = true,
        paramLabel = "X",
        description = "From 0 to 1, such as 0.1.")
    private double share;

    Peak(Console console) {
      super(console);
    }

    @Override
    TripMatrix change(TripMatrix trips) throws InputException {
      Usage.require(commandLine(), share >= 0 && share <= 1, "--share must be from 0 to 1");
      return Matrices.peakHour(trips, share);
    }
  }
}
