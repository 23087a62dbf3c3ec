package org.laneless.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Drawing;
import org.laneless.internal.core.roads.Access;
import org.laneless.internal.graph.Progress;
import org.laneless.model.values.Outline;
import org.laneless.model.values.Tags;
import org.w3c.dom.NodeList;

class MapPainterTest {
  private static final String NAME = "Phố Huế <b>&\"";
  private static final Backdrop RED =
      (g, view) -> {
        g.setColor(Color.RED);
        g.fillRect(0, 0, 100, 100);
      };

  @TempDir Path folder;

  private static BufferedImage paint(MapFrame frame, double density) {
    return Pictures.draw(
        Towns.SCREEN,
        density,
        BufferedImage.TYPE_INT_RGB,
        g -> MapPainter.paint(g, frame, Progress.NONE));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void roadsAndTheSelectionHaveTheirColoursAtAnyDensity(int density) {
    Document town = Towns.street("highway", "primary");
    BufferedImage plain = paint(Towns.frame(town, Set.of()), density);
    BufferedImage selected =
        paint(Towns.frame(town, Set.copyOf(town.network().getWays())), density);
    assertEquals(
        MapStyle.LIGHT.colour("primary"), new Color(plain.getRGB(80 * density, 150 * density)));
    assertEquals(MapStyle.LIGHT.background(), new Color(plain.getRGB(80 * density, 170 * density)));
    assertEquals(
        MapStyle.LIGHT.colour("selection"),
        new Color(selected.getRGB(80 * density, 150 * density)));
  }

  @Test
  void aFindingLeavesItsZonesNumberAlone() {
    Document town = Towns.street("highway", "primary");
    town.edit("Zone", edit -> Drawing.zone(edit, 0, 30));
    MapFrame plain = Towns.frame(town, Set.of());
    MapFrame marked =
        new MapFrame(
            plain.scene(),
            plain.viewport(),
            plain.layers(),
            plain.style(),
            Set.of(),
            List.of(new Mark(0, 30, true)),
            List.of(),
            List.of(),
            List.of());
    int x = (int) plain.viewport().screenX(0);
    int y = (int) plain.viewport().screenY(30);
    BufferedImage before = paint(plain, 1);
    BufferedImage after = paint(marked, 1);
    assertNotEquals(before.getRGB(x - 11, y - 15), after.getRGB(x - 11, y - 15));
    assertArrayEquals(
        before.getRGB(x - 4, y - 4, 8, 8, null, 0, 8),
        after.getRGB(x - 4, y - 4, 8, 8, null, 0, 8));
  }

  @Test
  void aSelectedRoadShowsThatItIsClosed() {
    assertFalse(hasRedRim(Towns.street("highway", "primary")));
    assertTrue(hasRedRim(Towns.street("highway", "primary", Access.CLOSED, "yes")));
  }

  private static boolean hasRedRim(Document town) {
    BufferedImage picture = paint(Towns.frame(town, Set.copyOf(town.network().getWays())), 1);
    assertEquals(MapStyle.LIGHT.colour("selection"), new Color(picture.getRGB(80, 150)));
    return IntStream.range(150, 170).anyMatch(y -> picture.getRGB(80, y) == Signs.RED.getRGB());
  }

  @Test
  void anEditedZoneTakesNoMoreRoomThanBefore() {
    Document town = Towns.street("highway", "primary");
    town.edit("Zone", edit -> Drawing.zone(edit, 0, 30));
    MapScene[] scene = {MapScene.of(town.network(), Progress.NONE)};
    town.addListener(change -> scene[0] = scene[0].updated(town.network(), change));
    town.edit("Tag", edit -> edit.setTags(town.network().getZones().get(0), Tags.of("jobs", "5")));
    assertEquals(1, scene[0].count(Shelf.ZONES, scene[0].bounds()));
  }

  @Test
  void aLongTitleKeepsItsEnd() {
    List<String> written = new ArrayList<>();
    Pen pen =
        new ShapePen() {
          @Override
          void stroke(Shape shape, Color colour, double widthPixels) {}

          @Override
          void fillNow(Shape shape, Color colour) {}

          @Override
          public void paint(Backdrop backdrop, Viewport view) {}

          @Override
          public void write(Lettering text, double x, double y, double radians) {
            written.add(text.text());
          }
        };
    new Key(MapStyle.LIGHT)
        .title("Via Vòng xoay Cầu Chương Dương, westbound")
        .title("Short one")
        .draw(new Sketch(pen, new Viewport(0, 0, 1, Towns.SCREEN)));
    assertEquals(List.of("Via Vòng xoay Cầu Chương Dương,", "westbound", "Short one"), written);
  }

  @Test
  void aBackdropShowsThroughAnArea() {
    Document town = Towns.empty();
    town.edit(
        "Lake",
        edit ->
            edit.setTags(
                Drawing.area(edit, new Outline(-900, -900, 900, -900, 0, 2000)),
                Tags.of("natural", "water")));
    assertEquals(
        MapStyle.LIGHT.colour("water"),
        new Color(paint(Towns.frame(town, Set.of()), 1).getRGB(50, 50)));
    Color seen = new Color(paint(Towns.frame(town, Set.of(), RED), 1).getRGB(50, 50));
    assertTrue(seen.getRed() > seen.getBlue() + 80);
  }

  @Test
  void theScreensPenDrawsWhatJava2dDraws() {
    Consumer<Pen> lines =
        pen -> {
          Random random = new Random(1);
          pen.fill(Towns.SCREEN, Color.WHITE);
          for (int batch = 0; batch < 300; batch++) {
            pen.ink(new Color(0, 0, 0, 60 + random.nextInt(196)), 1.5 + 6 * random.nextDouble());
            double x = 420 * random.nextDouble() - 10;
            double y = 320 * random.nextDouble() - 10;
            pen.line(
                x, y, x + 20 * random.nextGaussian(), y + batch % 3 * 10 * random.nextGaussian());
            pen.line(x, y, x, y + batch % 2 * 9);
          }
        };
    BufferedImage own =
        Pictures.draw(
            Towns.SCREEN,
            1,
            BufferedImage.TYPE_INT_RGB,
            g -> new RasterPen(Towns.SCREEN, 1).show(g, Towns.SCREEN, lines));
    BufferedImage java =
        Pictures.draw(Towns.SCREEN, 1, BufferedImage.TYPE_INT_RGB, g -> GraphicsPen.draw(g, lines));
    IntSummaryStatistics differences =
        IntStream.range(0, 400 * 300)
            .map(
                i ->
                    Math.abs(
                        (own.getRGB(i % 400, i / 400) & 255)
                            - (java.getRGB(i % 400, i / 400) & 255)))
            .summaryStatistics();
    // Of 255 levels. The two differ where edges cross within a pixel.
    assertTrue(differences.getAverage() < 1.5 && differences.getMax() < 100, differences::toString);
  }

  private Path export(String name) throws InputException {
    Path file = folder.resolve(name);
    MapExport.write(
        file,
        Towns.frame(Towns.street("highway", "primary", "name", NAME), Set.of(), RED),
        Progress.NONE);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"map.png", "map.JPG"})
  void aRasterHasTwiceThePixels(String name) throws Exception {
    BufferedImage image = ImageIO.read(export(name).toFile());
    assertEquals(800, image.getWidth());
    assertEquals(600, image.getHeight());
    assertEquals(0, new Color(image.getRGB(180, 180)).getGreen(), 3);
  }

  @Test
  void anSvgParsesAndKeepsNamesAsText() throws Exception {
    var svg =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(export("map.svg").toFile());
    NodeList titles = svg.getElementsByTagName("title");
    assertEquals(
        List.of(NAME, "100 m", "© Test"),
        IntStream.range(0, titles.getLength())
            .mapToObj(i -> titles.item(i).getTextContent())
            .toList());
    assertEquals(1, svg.getElementsByTagName("image").getLength());
  }

  @Test
  void aPdfsTablePointsAtItsObjectsAndItsRoadIsAPath() throws Exception {
    String pdf = Files.readString(export("map.pdf"), StandardCharsets.ISO_8859_1);
    int start =
        Integer.parseInt(pdf.substring(pdf.lastIndexOf("startxref")).lines().toList().get(1));
    List<String> table = pdf.substring(start, pdf.lastIndexOf("trailer")).lines().toList();
    assertEquals(List.of("xref", "0 7"), table.subList(0, 2));
    for (int object = 1; object < 7; object++) {
      assertTrue(
          pdf.startsWith(
              object + " 0 obj", Integer.parseInt(table.get(object + 2).substring(0, 10))));
    }
    Matcher stream =
        Pattern.compile("<</Filter/FlateDecode/Length (\\d+)>>\nstream\n").matcher(pdf);
    assertTrue(stream.find());
    byte[] packed =
        pdf.substring(stream.end(), stream.end() + Integer.parseInt(stream.group(1)))
            .getBytes(StandardCharsets.ISO_8859_1);
    String page =
        new String(
            new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes(),
            StandardCharsets.ISO_8859_1);
    assertTrue(page.contains("50 150 m\n350 150 l\nS"));
  }

  @Test
  void anUnknownFormatIsRefused() {
    assertTrue(
        assertThrows(InputException.class, () -> export("map.gif")).getMessage().contains(".svg"));
    assertFalse(Files.exists(folder.resolve("map.gif")));
  }
}
