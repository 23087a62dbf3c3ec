package org.laneless.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laneless.testing.Command;

/** Holds the list that the About box shows against the jars that the product ships. */
class ThirdPartyTest {
  private static final Path LICENCES = Command.PRODUCT.resolve("licences");
  private static final String LICENCE_FILES =
      "about.html|about_files/.+|(META-INF/|license/)?LICENSE[^/]*";

  /** How a jar's own files name a licence, by the list's name for it. */
  private static final Map<String, String> WORDING =
      Map.of(
          "Apache-2.0", "Apache License|apache\\.org/licenses|Apache-2\\.0",
          "EPL-1.0", "epl-v10",
          "EPL-2.0", "epl-2\\.0|epl-v20",
          "MIT", "\\bMIT\\b|Permission is hereby granted",
          "BSD", "BSD",
          "LGPL", "LGPL");

  /** Words from the body of each licence, which a mere pointer to it lacks. */
  private static final Map<String, String> TERMS =
      Map.of(
          "Apache-2.0", "Version 2.0, January 2004.*Accepting Warranty or Additional Liability",
          "EPL-1.0", "Eclipse Public License - ?v 1.0.*waives its rights to a jury trial",
          "EPL-2.0", "Eclipse Public License - v 2.0.*Form of Secondary Licenses Notice",
          "LGPL-2.1", "Version 2.1, February 1999.*END OF TERMS AND CONDITIONS",
          "LGPL-3.0", "5. Combined Libraries.*17. Interpretation of Sections 15 and 16",
          "MIT", "Copyright.*Permission is hereby granted.*DEALINGS IN THE SOFTWARE",
          "BSD-", "Copyright.*Redistributions in binary form.*POSSIBILITY OF SUCH DAMAGE",
          "0BSD", "with or without fee is hereby granted.*PERFORMANCE OF THIS SOFTWARE",
          "Unicode-3.0", "UNICODE LICENSE V3.*authorization of the copyright holder");

  private record Entry(String name, String licence, String bundles, List<String> texts) {
    static Entry of(String line) {
      String[] cells = line.split(" \\| ");
      assertTrue(cells.length == 4 || cells.length == 5, line);
      return new Entry(
          cells[0],
          cells[1],
          cells[3].replace(".", "\\.").replace("*", ".*").replace(' ', '|'),
          cells.length == 4 ? List.of() : List.of(cells[4].split(" ")));
    }
  }

  private record Jar(Path file, String id, Entry entry) {}

  private static List<Entry> entries(boolean diagrams) throws IOException {
    return Files.readAllLines(Command.PRODUCT.resolve("third-party.txt")).stream()
        .takeWhile(line -> diagrams || !line.equals("# Only in the product with diagrams"))
        .filter(line -> !line.startsWith("#"))
        .map(Entry::of)
        .toList();
  }

  private static List<Jar> jars(List<Entry> entries) throws IOException {
    List<Jar> jars = new ArrayList<>();
    try (Stream<Path> plugins = Files.list(Command.PRODUCT.resolve("plugins"))) {
      for (Path plugin : plugins.toList()) {
        String id = plugin.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
        if (!id.startsWith("org.laneless.")) {
          Optional<Entry> entry =
              entries.stream().filter(each -> id.matches(each.bundles())).findFirst();
          assertTrue(entry.isPresent(), id + " is missing from third-party.txt");
          jars.add(new Jar(plugin, id, entry.get()));
        }
      }
    }
    return jars;
  }

  @Test
  void everyJarIsListedUnderALicenceThatItNamesAndNothingElseIs() throws IOException {
    List<Entry> entries = entries(Boolean.getBoolean("laneless.diagrams"));
    Set<Entry> unused = new LinkedHashSet<>(entries);
    for (Jar jar : jars(entries)) {
      unused.remove(jar.entry());
      List<String> named = licencesNamedIn(jar.file());
      assertTrue(
          named.isEmpty()
              || named.stream().anyMatch(jar.entry().licence().split(", with")[0]::contains),
          jar.id() + " names " + named + ", and the list says " + jar.entry().licence());
    }
    assertEquals(Set.of(), unused, "Listed, but not shipped");
  }

  /** Where there is a choice of licences, the first is taken. */
  @Test
  void everyJarComesWithTheTextOfItsLicenceAndOfThoseOfItsParts() throws IOException {
    Map<Entry, String> textsByEntry = new HashMap<>();
    for (Jar jar : jars(entries(true))) {
      String own = read(jar.file(), LICENCE_FILES);
      for (String file : jar.entry().texts()) {
        own += Files.readString(LICENCES.resolve(file));
      }
      String main = jar.entry().licence().split(", (or|with) ")[0];
      assertTrue(TERMS.keySet().stream().anyMatch(main::contains), "No terms known of " + main);
      assertEquals(List.of(), lacking(main, own), jar.id() + " lacks the text of");
      textsByEntry.merge(jar.entry(), own, String::concat);
    }
    textsByEntry.forEach(
        (entry, texts) ->
            assertEquals(
                List.of(),
                lacking(entry.licence().replaceAll(", or [^,]*", ""), texts),
                entry.name() + " lacks the text of"));
  }

  @Test
  void theLicencesFolderHoldsWhatTheListNamesAndNoCode() throws IOException {
    Set<String> named = new TreeSet<>();
    entries(true).forEach(entry -> named.addAll(entry.texts()));
    assertEquals(named, new TreeSet<>(List.of(LICENCES.toFile().list())));
    for (String file : named) {
      assertFalse(Files.readString(LICENCES.resolve(file)).contains("syntax = "), file);
    }
  }

  private static List<String> lacking(String licences, String texts) {
    String words = texts.replaceAll("\\s+", " ");
    return TERMS.keySet().stream()
        .filter(licences::contains)
        .filter(name -> !Pattern.compile(TERMS.get(name)).matcher(words).find())
        .toList();
  }

  @Test
  void theDiagramsAreShippedOnlyUnderTheirProfile() throws IOException {
    try (Stream<Path> plugins = Files.list(Command.PRODUCT.resolve("plugins"))) {
      assertEquals(
          Boolean.getBoolean("laneless.diagrams") ? List.of("diagram", "sirius") : List.of(),
          plugins
              .map(plugin -> plugin.getFileName().toString())
              .filter(name -> name.matches("org\\.laneless\\.(diagram|sirius)_.*"))
              .map(name -> name.split("[._]")[2])
              .sorted()
              .toList());
    }
  }

  private static String read(Path plugin, String names) throws IOException {
    StringBuilder text = new StringBuilder();
    try (FileSystem jar = Files.isDirectory(plugin) ? null : FileSystems.newFileSystem(plugin)) {
      Path root = jar == null ? plugin : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root, 2)) {
        for (Path file :
            files.filter(each -> root.relativize(each).toString().matches(names)).toList()) {
          String content = Files.readString(file, StandardCharsets.ISO_8859_1);
          // The rest of a manifest is digests, which spell anything.
          text.append(file.endsWith("MANIFEST.MF") ? content.split("\\r?\\n\\r?\\n")[0] : content);
        }
      }
    }
    return text.toString();
  }

  private static List<String> licencesNamedIn(Path plugin) throws IOException {
    String text = read(plugin, "about.html|LICENSE|META-INF/(LICENSE|LICENSE.txt|MANIFEST.MF)");
    return WORDING.keySet().stream()
        .filter(
            name ->
                Pattern.compile(WORDING.get(name), Pattern.CASE_INSENSITIVE).matcher(text).find())
        .toList();
  }
}
