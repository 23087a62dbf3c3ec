package org.laneless.internal.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.ui.MapFiles;
import org.laneless.model.Network;
import org.osgi.framework.FrameworkUtil;

/**
 * Where the unsaved work on one map is kept: a stored network, and beside it a note of the file
 * that it belongs to and of the version of that file which it began as.
 */
record Recovery(Path original, Path copy, Path note) {
  private static final String NOTE = ".origin";

  static Recovery of(Path original) {
    String name =
        UUID.nameUUIDFromBytes(original.toString().getBytes(StandardCharsets.UTF_8)).toString();
    return new Recovery(
        original, folder().resolve(name + MapFiles.SUFFIX), folder().resolve(name + NOTE));
  }

  /** All that an earlier run left. Clears away what that run was still writing. */
  static List<Recovery> leftBehind() throws IOException {
    List<Recovery> found = new ArrayList<>();
    if (!Files.isDirectory(folder())) {
      return found;
    }
    String ours = ".laneless-" + ProcessHandle.current().pid() + "-";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder())) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (name.endsWith(NOTE)) {
          String text = Files.readString(file);
          found.add(of(Path.of(text.substring(text.indexOf('\n') + 1))));
        } else if (name.endsWith(".tmp") && !name.startsWith(ours)) {
          Files.deleteIfExists(file);
        }
      }
    }
    found.removeIf(recovery -> recovery.time().isEmpty());
    return found;
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
        .toPath()
        .resolve("recovery");
  }

  /** When the copy was written; empty if there is none. */
  Optional<Instant> time() {
    try {
      return Optional.of(Files.getLastModifiedTime(copy).toInstant());
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** Without its note the copy matches no version, and the user is asked before any is replaced. */
  FileStamp stamp() {
    try {
      return new FileStamp(Files.readString(note).lines().findFirst().orElse(""));
    } catch (IOException lost) {
      return FileStamp.MISSING;
    }
  }

  void write(Network network, FileStamp stamp, Progress progress) throws InputException {
    AtomicFile.writeText(note, out -> out.write(stamp.text() + "\n" + original));
    NetworkStore.write(network, copy, progress);
  }

  void delete() {
    try {
      Files.deleteIfExists(copy);
      Files.deleteIfExists(note);
    } catch (IOException problem) {
      ILog.of(Recovery.class).warn("The recovery copy of " + original + " stays", problem);
    }
  }
}
