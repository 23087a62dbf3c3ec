package org.laneless.internal.io.tntp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.io.ReadOptions;
import org.laneless.internal.io.text.Column;
import org.laneless.internal.io.text.Degrees;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.GeoJson;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Numbers;
import org.laneless.model.Coordinates;
import org.laneless.model.Network;
import org.laneless.model.Node;

/** Finds and reads the file of coordinates that lies beside a TNTP network. */
final class NodeFile {
  private record Position(double x, double y) {}

  private static final Column ID = Column.named("node_id", "node", "id");

  private NodeFile() {}

  /** "Goldcoast" for Goldcoast_network_2016_01.tntp. */
  static String networkName(InputFile links) {
    return networkName(links.stem());
  }

  static String networkName(String stem) {
    return stem.replaceFirst("(?i)(?<=.)_net(work)?([_.].*)?$", "");
  }

  /** An assignment needs no coordinates, so a bad file of them is only a warning. */
  static void locate(InputFile links, Network network) {
    network.setCoordinates(Coordinates.PLANE);
    Path path = links.path();
    try {
      Optional<Path> sibling = find(links);
      if (sibling.isPresent()) {
        path = sibling.get();
        InputFile file =
            InputFile.of(path, ReadOptions.DEFAULT, links.warnings(), links.progress());
        apply(file, file.format() == Format.JSON ? readGeoJson(file) : readTable(file), network);
      }
    } catch (IOException problem) {
      links.skipped(
          "coordinates were left out: " + new InputException(path, problem).getMessage(), "");
    } catch (InputException problem) {
      links.skipped("coordinates were left out: " + problem.getMessage(), "");
    }
  }

  /** Of several, prefers a table to GeoJSON, and then the name most like the network's. */
  private static Optional<Path> find(InputFile links) throws IOException {
    String stem = Pattern.quote(networkName(links));
    Pattern wanted =
        Pattern.compile("(?i)" + stem + "(_node|_?coordinates).*\\.(tntp|txt|geojson)");
    String ending =
        links.path().getFileName().toString().replaceFirst("(?i)" + stem + "(_net(work)?)?", "");
    Path absolute = links.path().toAbsolutePath();
    try (Stream<Path> siblings = Files.list(absolute.getParent())) {
      return siblings
          .filter(sibling -> !sibling.equals(absolute))
          .map(sibling -> sibling.getFileName().toString())
          .filter(wanted.asMatchPredicate())
          .min(
              Comparator.comparing((String name) -> name.endsWith("json"))
                  .thenComparing(name -> !name.endsWith(ending))
                  .thenComparing(name -> name))
          .map(links.path()::resolveSibling);
    }
  }

  private static Map<Long, Position> readTable(InputFile file) throws IOException, InputException {
    Map<Long, Position> positions = new HashMap<>();
    TntpLines lines = new TntpLines(file);
    lines.read(
        InputFile.Stage.SILENT,
        comment -> {},
        line -> {
          String[] cells = TntpLines.words(TntpLines.body(line));
          if (positions.isEmpty() && Numbers.whole(cells[0]).isEmpty()) {
            return;
          } else if (cells.length < 3) {
            throw lines.error("expected a node, x and y");
          }
          Position position =
              new Position(lines.number("x", cells[1]), lines.number("y", cells[2]));
          put(file, lines.place(), positions, lines.id("the node", cells[0]), position);
        });
    return positions;
  }

  private static Map<Long, Position> readGeoJson(InputFile file)
      throws IOException, InputException {
    Map<Long, Position> positions = new HashMap<>();
    for (GeoJson.Feature feature : GeoJson.read(file).places()) {
      long id =
          feature
              .wholeId(ID)
              .orElseThrow(() -> file.error(feature.place(), "it has no whole number as its id"));
      put(file, feature.place(), positions, id, new Position(feature.x(), feature.y()));
    }
    return positions;
  }

  private static void put(
      InputFile file, String place, Map<Long, Position> positions, long id, Position position)
      throws InputException {
    if (!positions.computeIfAbsent(id, absent -> position).equals(position)) {
      throw file.error(place, "node " + id + " is given twice, in different places");
    }
  }

  private static void apply(InputFile file, Map<Long, Position> positions, Network network) {
    for (Node node : network.getNodes()) {
      Position position = positions.get(node.getId());
      if (position == null) {
        file.warn("a node has no coordinates", "node " + node.getId());
      } else {
        node.setX(position.x());
        node.setY(position.y());
      }
    }
    if (Degrees.areLikely(network.getNodes())) {
      network.setCoordinates(Coordinates.DEGREES);
    }
  }
}
