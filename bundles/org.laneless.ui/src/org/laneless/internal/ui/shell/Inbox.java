package org.laneless.internal.ui.shell;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;

/**
 * Requests to come forward and show a file, left in the workspace for the workbench that has it.
 */
final class Inbox {
  private static final String SUFFIX = ".open";

  private final Path folder;

  Inbox(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("inbox");
  }

  void post(List<Path> files) throws InputException {
    String name = System.currentTimeMillis() + "-" + UUID.randomUUID() + SUFFIX;
    String uris = files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining());
    AtomicFile.writeText(folder.resolve(name), out -> out.write(uris));
  }

  /** Removes the oldest request and returns its files, of which there may be none. */
  Optional<List<Path>> take() throws IOException {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    Optional<Path> oldest;
    try (Stream<Path> all = Files.list(folder)) {
      oldest = all.filter(file -> file.toString().endsWith(SUFFIX)).min(Comparator.naturalOrder());
    }
    if (oldest.isEmpty()) {
      return Optional.empty();
    }
    List<String> uris = Files.readAllLines(oldest.get());
    Files.delete(oldest.get());
    return Optional.of(uris.stream().map(uri -> Path.of(URI.create(uri))).toList());
  }
}
