package org.laneless.internal.ui.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Warnings;

class ReportTest {
  @Test
  void aLongListOfIdsComesLastAndWhole() {
    Warnings warnings = new Warnings();
    warnings.skippedList("few", List.of(8L, 9L));
    assertEquals(3, Report.ofImport("", List.of(), warnings).sections().size());
    warnings.skippedList("many", List.of(1L, 2L, 3L, 4L, 5L, 6L, 7L));
    String last = Report.ofImport("", List.of(), warnings).sections().get(3).lines().get(0);
    assertTrue(last.endsWith("1, 2, 3, 4, 5, 6, 7"), last);
  }
}
