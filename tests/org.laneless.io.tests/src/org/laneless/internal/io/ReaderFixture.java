package org.laneless.internal.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.values.TripMatrix;

/** Writes small inputs to a temporary folder, and checks what readers say of them. */
abstract class ReaderFixture {
  @TempDir Path folder;

  final Warnings warnings = new Warnings();

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  Network network(Path file) throws InputException {
    return NetworkFiles.read(file, warnings, Progress.NONE);
  }

  TripMatrix demand(Path file) throws InputException {
    return DemandFiles.read(file, warnings, Progress.NONE);
  }

  void assertWarned(String words) {
    assertTrue(
        warnings.messages().stream().anyMatch(line -> line.contains(words)),
        warnings.messages().toString());
  }

  static void assertRefused(String words, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(words), message);
  }

  static List<Long> ids(List<? extends Element> elements) {
    return elements.stream().map(Element::getId).toList();
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
