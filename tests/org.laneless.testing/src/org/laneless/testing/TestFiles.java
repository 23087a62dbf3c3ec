package org.laneless.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find the checkout, and the public data that may lie beside it. */
public final class TestFiles {
  private TestFiles() {}

  public static Path checkout() {
    return Path.of(System.getProperty("laneless.root")).toAbsolutePath().normalize();
  }

  /** A file in ../shared/data. Skips the test without it, or fails it where CI should have it. */
  public static Path data(String name) {
    Path shared = checkout().resolveSibling("shared");
    Path file = shared.resolve("data").resolve(name);
    String absent = "The public data set " + file + " is absent";
    if ("true".equals(System.getenv("CI")) && Files.exists(shared)) {
      assertTrue(Files.exists(file), absent);
    }
    assumeTrue(Files.exists(file), absent);
    return file;
  }
}
