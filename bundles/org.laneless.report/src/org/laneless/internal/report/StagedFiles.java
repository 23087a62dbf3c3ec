package org.laneless.internal.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.laneless.internal.core.AtomicFile;
import org.laneless.internal.core.AtomicFile.Contents;
import org.laneless.internal.core.InputException;

/** Files that are written out of sight, and then take their places together or not at all. */
final class StagedFiles implements Closeable {
  private record Move(Path from, Path to) {}

  private final Path folder;
  private final Path stage;
  private final Deque<Move> toUndo = new ArrayDeque<>();

  StagedFiles(Path folder) throws IOException {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    stage = Files.createTempDirectory(folder.toAbsolutePath(), ".laneless-");
  }

  void add(String name, Contents<OutputStream> contents) throws InputException {
    try {
      AtomicFile.write(stage.resolve(name), contents);
    } catch (InputException problem) {
      throw underRealName(name, problem);
    }
  }

  void addText(String name, Contents<Writer> contents) throws InputException {
    try {
      AtomicFile.writeText(stage.resolve(name), contents);
    } catch (InputException problem) {
      throw underRealName(name, problem);
    }
  }

  private InputException underRealName(String name, InputException problem) {
    return problem.getCause() instanceof IOException cause
        ? new InputException(folder.resolve(name), cause)
        : problem;
  }

  boolean has(String name) {
    return Files.exists(stage.resolve(name));
  }

  /** Takes away the folder's files of these names, and puts in those that were added. */
  void replace(List<String> names) throws IOException {
    for (String name : names) {
      Path target = folder.resolve(name);
      if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
        move(target, stage.resolve("earlier-" + name));
      }
      if (has(name)) {
        move(stage.resolve(name), target);
      }
    }
    toUndo.clear();
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    toUndo.push(new Move(from, to));
  }

  /** Undoes a replacement that failed part way. If that fails too, the earlier files are kept. */
  @Override
  public void close() throws IOException {
    for (Move move : toUndo) {
      Files.move(move.to(), move.from(), StandardCopyOption.ATOMIC_MOVE);
    }
    try (Stream<Path> left = Files.list(stage)) {
      for (Path file : left.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(stage);
  }
}
