package org.laneless.internal.core;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.atomic.AtomicLong;

/** Writes a file whole or not at all: beside it first, and then by a move. */
public final class AtomicFile {
  /** Writes the contents of a file. */
  public interface Contents<T> {
    void writeTo(T out) throws IOException;
  }

  private static final AtomicLong SERIAL = new AtomicLong();

  private AtomicFile() {}

  /** Writes UTF-8. */
  public static void writeText(Path file, Contents<Writer> contents) throws InputException {
    write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          contents.writeTo(text);
          text.flush();
        });
  }

  /** Makes the folders that are missing. A link stays a link, and permissions are kept. */
  public static void write(Path file, Contents<OutputStream> contents) throws InputException {
    if (Files.isDirectory(file)) {
      throw new InputException(file, "this is a folder, not a file");
    }
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (!Files.isDirectory(target.getParent())) {
        Files.createDirectories(target.getParent());
      }
      String unique = ProcessHandle.current().pid() + "-" + SERIAL.incrementAndGet();
      Path temporary = target.resolveSibling(".laneless-" + unique + ".tmp");
      try {
        fill(temporary, contents);
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException problem) {
      throw new InputException(file, problem);
    }
  }

  private static void fill(Path file, Contents<OutputStream> contents) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      contents.writeTo(out);
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }
}
