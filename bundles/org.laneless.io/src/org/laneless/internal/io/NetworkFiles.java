package org.laneless.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.laneless.api.format.FileFormat;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.extension.Contribution;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.io.gmns.GmnsFolder;
import org.laneless.internal.io.osm.OsmExport;
import org.laneless.internal.io.osm.OsmNodeIds;
import org.laneless.internal.io.text.Format;
import org.laneless.internal.io.text.InputFile;
import org.laneless.internal.io.text.Xml;
import org.laneless.model.Network;

/** Reads a network from a file in any known format. */
public final class NetworkFiles {
  private NetworkFiles() {}

  /** Knows the format by the file's content, but a GMNS folder by the names of its tables. */
  public static Network read(Path path, Warnings warnings, Progress progress)
      throws InputException {
    return read(path, ReadOptions.DEFAULT, warnings, progress);
  }

  public static Network read(Path path, ReadOptions options, Warnings warnings, Progress progress)
      throws InputException {
    Path first = GmnsFolder.isNamedBy(path) ? GmnsFolder.linkTable(path) : path;
    return Reading.of(first, options, warnings, progress, NetworkFiles::read);
  }

  /** The files that stand for a network: the one that was named, or the tables of its folder. */
  public static List<Path> files(Path path) throws InputException {
    return GmnsFolder.isNamedBy(path) ? GmnsFolder.allTables(path) : List.of(path);
  }

  /** Those of the ids that are nodes of an OpenStreetMap file, on its roads or off them. */
  public static Set<Long> mapNodes(Set<Long> ids, Path path, ReadOptions options, Progress progress)
      throws InputException {
    if (ids.isEmpty() || GmnsFolder.isNamedBy(path)) {
      return Set.of();
    }
    return Reading.of(
        path,
        options,
        new Warnings(),
        progress,
        file -> importer(file) instanceof OsmExport ? OsmNodeIds.among(ids, file) : Set.of());
  }

  private static Network read(InputFile file) throws IOException, InputException {
    Importer importer = importer(file);
    if (file.options().box().isPresent() && !importer.cutsToBox()) {
      throw file.error("only an OpenStreetMap file can be cut to a box; read this one without it");
    }
    return importer.read(file);
  }

  /** Plug-ins come first, since the built-in readers take any JSON. */
  private static Importer importer(InputFile file) throws IOException, InputException {
    List<String> failures = new ArrayList<>();
    Optional<Contribution<FileFormat>> plugIn = Formats.plugInFor(file, failures::add);
    if (plugIn.isPresent()) {
      return new PlugInImporter(plugIn.get());
    }
    for (Contribution<FileFormat> format : Formats.readers()) {
      if (format.isBuiltIn() && format.use(own -> own) instanceof Importer own && own.takes(file)) {
        failures.forEach(file.warnings()::add);
        return own;
      }
    }
    throw failures.isEmpty() ? notNetwork(file) : file.error(failures.get(0));
  }

  private static InputException notNetwork(InputFile file) throws IOException, InputException {
    return file.error(
        "this is "
            + (file.format() == Format.XML
                ? "XML whose root element is " + InputFile.quote(Xml.root(file))
                : file.format().description())
            + ", not a network in OpenStreetMap XML, PBF or JSON, TNTP, TNG, GMNS (a folder with node.csv and link.csv)"
            + Formats.plugInReaders().stream()
                .map(format -> ", " + format.name() + " (." + Formats.extension(format) + ")")
                .collect(Collectors.joining())
            + " or Laneless's own format");
  }
}
