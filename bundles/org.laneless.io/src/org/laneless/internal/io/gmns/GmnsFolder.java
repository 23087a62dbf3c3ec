package org.laneless.internal.io.gmns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.io.Reading;
import org.laneless.internal.io.text.Column;
import org.laneless.internal.io.text.InputFile;

/** Finds the tables of a GMNS folder, and knows which of them were read. */
public final class GmnsFolder {
  /** Reads one table. */
  interface TableReader {
    void read(Records table) throws IOException, InputException;
  }

  private static final Pattern TABLE = Pattern.compile("(?i)(.+)\\.(csv|tsv|xlsx)(\\.gz|\\.bz2)?");
  private static final List<String> NEEDED = List.of("node", "link");
  private static final Set<String> ENTRIES = Set.of("node", "link", "config");

  private final InputFile links;
  private final Map<String, Path> tables;
  private final Set<String> opened = new HashSet<>();

  GmnsFolder(InputFile links) throws IOException {
    this.links = links;
    tables = tables(links.path().resolveSibling(""));
  }

  /** Whether the path is a folder, or a table by which a folder is named. */
  public static boolean isNamedBy(Path path) {
    return Files.isDirectory(path) || ENTRIES.contains(tableName(path)) && Files.exists(path);
  }

  /** Whether a table with such a name lacks the others, and so may hold zones or trips. */
  public static boolean standsAlone(Path path) {
    try {
      return !Files.isDirectory(path)
          && !tables(path.resolveSibling("")).keySet().containsAll(NEEDED);
    } catch (IOException unlisted) {
      return true;
    }
  }

  /** The link table of the folder that the path names. */
  public static Path linkTable(Path path) throws InputException {
    boolean folder = Files.isDirectory(path);
    try {
      Map<String, Path> tables = tables(folder ? path : path.resolveSibling(""));
      for (String needed : NEEDED) {
        if (!tables.containsKey(needed)) {
          throw new InputException(
              path,
              (folder ? "this is a folder without " : "this table is not beside a ")
                  + needed
                  + ".csv; a GMNS network has node.csv and link.csv in one folder"
                  + (folder ? storedIn(path) : ""));
        }
      }
      return tableName(path).equals("link") && !folder ? path : tables.getOrDefault("link", path);
    } catch (IOException problem) {
      throw new InputException(path, problem);
    }
  }

  /** A user may name the folder of a project where its network is meant. */
  private static String storedIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith("." + NetworkStore.EXTENSION))
          .sorted()
          .findFirst()
          .map(file -> ". For a stored network, name its file, such as " + file)
          .orElse("");
    }
  }

  /** Every table of the folder that the path names, the link table first. */
  public static List<Path> allTables(Path path) throws InputException {
    Path links = linkTable(path);
    try {
      return Stream.concat(Stream.of(links), tables(links.resolveSibling("")).values().stream())
          .distinct()
          .toList();
    } catch (IOException problem) {
      throw new InputException(path, problem);
    }
  }

  /** Empty for a file that is no table. */
  private static String tableName(Path path) {
    Matcher table = TABLE.matcher(String.valueOf(path.getFileName()));
    return table.matches()
        ? table.group(1).toLowerCase(Locale.ROOT).replaceFirst("^(node|link|zone|movement)s$", "$1")
        : "";
  }

  /** Of two files for one table, such as link.csv and link.xlsx, the first by name counts. */
  private static Map<String, Path> tables(Path folder) throws IOException {
    Map<String, Path> tables = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(Files::isRegularFile)
          .sorted()
          .forEach(file -> tables.putIfAbsent(tableName(file), file));
    }
    tables.remove("");
    return tables;
  }

  String name() {
    Path folder = links.path().toAbsolutePath().normalize().getParent();
    return folder == null || folder.getFileName() == null
        ? "GMNS"
        : folder.getFileName().toString();
  }

  /** Does nothing where the folder has no such table. */
  void read(String name, List<Column> required, TableReader reader) throws InputException {
    String key = name.toLowerCase(Locale.ROOT);
    Path path = tables.get(key);
    if (path == null) {
      return;
    }
    opened.add(key);
    Reading.of(
        key.equals("link") ? links.path() : path,
        links.options(),
        links.warnings(),
        links.progress(),
        file -> {
          reader.read(new Records(file, required));
          return file;
        });
  }

  void warnOfUnread() {
    String unread =
        tables.entrySet().stream()
            .filter(table -> !opened.contains(table.getKey()))
            .map(table -> String.valueOf(table.getValue().getFileName()))
            .collect(Collectors.joining(", "));
    if (!unread.isEmpty()) {
      links.warnings().skipped("These tables of the GMNS folder were not read: " + unread, "");
    }
  }
}
