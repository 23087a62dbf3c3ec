package org.laneless.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells one version of a file on disk from another. */
record FileStamp(String text) {
  static final FileStamp MISSING = new FileStamp("missing");

  static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.size() + " " + now.lastModifiedTime());
    } catch (IOException unreachable) {
      return MISSING;
    }
  }
}
