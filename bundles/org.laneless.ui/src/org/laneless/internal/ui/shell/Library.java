package org.laneless.internal.ui.shell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Others' software in the running product, as third-party.txt lists it.
 *
 * @param texts files in the product's folder, with the licences that the bundles do not carry
 */
record Library(String name, String licence, String home, List<Bundle> bundles, List<String> texts) {
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)/about\\.html|/about_files/[^/]+|.*/(licen[sc]e|notice)(\\.(txt|md|dom-.*|sac.*))?");

  /** By name. */
  static List<Library> installed() throws IOException {
    Bundle own = FrameworkUtil.getBundle(Library.class);
    List<Bundle> unlisted = new ArrayList<>(List.of(own.getBundleContext().getBundles()));
    List<Library> libraries = new ArrayList<>();
    for (String line : read(own.getEntry("third-party.txt")).lines().toList()) {
      if (!line.startsWith("#") && !line.isBlank()) {
        String[] cells = line.split(" \\| ");
        String names = cells[3].replace(".", "\\.").replace("*", ".*").replace(' ', '|');
        List<Bundle> bundles =
            unlisted.stream()
                .filter(bundle -> String.valueOf(bundle.getSymbolicName()).matches(names))
                .toList();
        unlisted.removeAll(bundles);
        if (!bundles.isEmpty()) {
          List<String> texts =
              Stream.of(cells)
                  .skip(4)
                  .flatMap(cell -> Stream.of(cell.split(" ")))
                  .map(file -> "licences/" + file)
                  .toList();
          libraries.add(new Library(cells[0], cells[1], cells[2], bundles, texts));
        }
      }
    }
    libraries.sort(Comparator.comparing(Library::name, String.CASE_INSENSITIVE_ORDER));
    return libraries;
  }

  /** The bundles with their versions, and once each the licences and notices that go with them. */
  String details() throws IOException {
    StringBuilder text = new StringBuilder("%s\n%s\n%s\n\n".formatted(name, licence, home));
    Map<String, String> sourceByNotice = new LinkedHashMap<>();
    for (String file : texts) {
      Path path = new File(Platform.getInstallLocation().getURL().getFile(), file).toPath();
      sourceByNotice.put(
          Files.exists(path) ? Files.readString(path) : path + " is missing.\n", file);
    }
    for (Bundle bundle : bundles) {
      text.append(bundle.getSymbolicName()).append(' ').append(bundle.getVersion()).append('\n');
      for (String folder : List.of("/", "META-INF/", "about_files/", "license/")) {
        Enumeration<String> paths = bundle.getEntryPaths(folder);
        for (String path : paths == null ? List.<String>of() : Collections.list(paths)) {
          if (NOTICE.matcher("/" + path).matches()) {
            String notice = read(bundle.getEntry(path));
            sourceByNotice.putIfAbsent(
                path.matches(".*\\.html?") ? withoutMarkup(notice) : notice,
                path + " in " + bundle.getSymbolicName());
          }
        }
      }
    }
    sourceByNotice.forEach((notice, source) -> text.append("\n— " + source + " —\n" + notice));
    return text.toString();
  }

  /** Enough for the plain pages in which Eclipse's bundles credit the code of others. */
  static String withoutMarkup(String html) {
    return html.replaceAll("(?is)<head.*?</head>|<!--.*?-->", "")
            .replaceAll("\\s+", " ")
            .replaceAll("(?i)</?(p|h\\d|li|br|pre|div)\\b[^>]*>", "\n")
            .replaceAll("<[^>]*>", "")
            .replaceAll("&(quot|ldquo|rdquo);", "\"")
            .replace("&rsquo;", "'")
            .replace("&copy;", "©")
            .replace("&reg;", "®")
            .replace("&trade;", "™")
            .replace("&nbsp;", " ")
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
            .replaceAll("\\s*\\n\\s*", "\n")
            .strip()
        + "\n";
  }

  private static String read(URL entry) throws IOException {
    try (InputStream in = entry.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
