package org.laneless.internal.render.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.analysis.CountFit;
import org.laneless.internal.core.analysis.Totals;
import org.laneless.internal.core.results.RunResult;
import org.laneless.testing.results.ResultBuilder;
import org.xml.sax.InputSource;

class ChartsTest {
  @TempDir Path folder;

  /** Three links of four are nearly empty. */
  private static RunResult run(String name) {
    ResultBuilder builder = new ResultBuilder(name).vehicleClass("car", 1, 10);
    for (int link = 0; link < 4; link++) {
      builder.link("l" + link, link, link + 1, 100, 100, 10, link == 0 ? 250 : 5);
    }
    return builder.build();
  }

  private static BufferedImage drawn(Chart chart, int width, int height, boolean dark) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    chart.draw(g, width, height, dark);
    g.dispose();
    return image;
  }

  @Test
  void barsAreAsTallAsTheirShares() {
    for (boolean dark : new boolean[] {false, true}) {
      BufferedImage image = drawn(Charts.histogram(List.of(run("a"))), 1000, 600, dark);
      int bar = Palette.of(dark).colour(0).getRGB();
      long[] heights =
          IntStream.range(0, 1000)
              .mapToLong(
                  x -> IntStream.range(0, 600).filter(y -> image.getRGB(x, y) == bar).count())
              .filter(height -> height > 0)
              .toArray();
      assertEquals(3, (double) heights[5] / heights[heights.length - 5], 0.05);
    }
  }

  @Test
  void oddInputAndSizesStillGiveAChart() {
    RunResult empty = new ResultBuilder("").build();
    for (Chart chart :
        List.of(
            Charts.convergence(new double[0], Double.NaN),
            Charts.convergence(new double[] {Double.NaN, 0, -1e-17}, 1e-6),
            Charts.histogram(Collections.nCopies(12, run("a very long name ".repeat(9)))),
            Charts.totals(List.of(empty, empty), Totals.Measure.MEAN_SPEED),
            Charts.counts(CountFit.of(empty, List.of())))) {
      assertEquals(1, drawn(chart, 1, 1, false).getWidth());
      assertEquals(Palette.of(true).paper().getRGB(), drawn(chart, 330, 140, true).getRGB(0, 0));
      assertFalse(chart.svg().contains("NaN"));
    }
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String svg = Charts.histogram(List.of(run("<b>&"), run("Cầu mới"))).svg();
    String text =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getDocumentElement()
            .getTextContent();
    assertTrue(
        text.contains("<b>&") && text.contains("Cầu mới") && text.contains("Share of links (%)"));
  }

  @Test
  void theExtensionChoosesTheFormat() throws Exception {
    Chart chart = Charts.totals(List.of(run("a")), Totals.Measure.VEHICLE_HOURS);
    for (String name : List.of("c.PNG", "c.svg", "c.pdf")) {
      ChartExport.write(chart, folder.resolve(name));
    }
    assertEquals(1600, ImageIO.read(folder.resolve("c.PNG").toFile()).getWidth());
    assertTrue(Files.readString(folder.resolve("c.svg")).contains("Vehicle-hours by class"));
    assertTrue(
        Files.readString(folder.resolve("c.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    assertThrows(InputException.class, () -> ChartExport.write(chart, folder.resolve("c.doc")));
  }
}
