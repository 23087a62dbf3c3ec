package org.laneless.internal.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laneless.internal.core.InputException;

class TileSourceTest {
  @Test
  void placeholdersAreFilled() throws InputException {
    TileSource source = TileSource.of(" ", " https://{s}.example.org/{z}/{x}/{-y}.png?k=1 ", "Us");
    assertEquals(
        "https://b.example.org/3/5/5.png?k=1",
        new Tile(source.template(), 3, 5, 2).address().toString());
    assertEquals("example.org", source.server());
  }

  @Test
  void openStreetMapIsAlwaysCredited() throws InputException {
    assertEquals(
        TileSource.OPENSTREETMAP,
        TileSource.of("OpenStreetMap", TileSource.OPENSTREETMAP.template(), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "file:///{z}/{x}/{y}.png, must start with",
    "'', must start with",
    "https://example.org/{z}/{x}.png, has no {y}",
    "https://example.org/{zoom}/{x}/{y}, has {zoom}",
    "https://example.org/a b/{z}/{x}/{y}, not valid",
    "https:///{z}/{x}/{y}, no valid server",
    "https://example.org:99999/{z}/{x}/{y}, no valid server",
    "https://me:pw@example.org/{z}/{x}/{y}, password"
  })
  void aBadAddressIsExplained(String template, String expected) {
    String message =
        assertThrows(InputException.class, () -> TileSource.of("", template, "")).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
