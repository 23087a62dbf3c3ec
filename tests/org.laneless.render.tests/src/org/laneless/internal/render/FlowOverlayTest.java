package org.laneless.internal.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.core.run.Run;
import org.laneless.internal.graph.Progress;
import org.laneless.testing.results.ResultBuilder;

/** On a street from x = 50 to 250 of the picture, at y = 300, clear of the legend. */
class FlowOverlayTest {
  private static final Viewport VIEW =
      new Viewport(200, 100, 1, new Rectangle2D.Double(0, 0, 400, 400));
  private static final Color FREE = Congestion.FREE.colour();
  private static final Color OVER = Congestion.OVER_CAPACITY.colour();

  @Test
  void eachDirectionIsOnItsDrivingSideInTheColourOfItsRatio() {
    BufferedImage right = paint(new FlowOverlay(street(false, 1200, 400), FlowStyle.ALL));
    assertTrue(below(right, OVER) > 0 && above(right, FREE) > 0);
    assertEquals(0, above(right, OVER) + below(right, FREE));
    BufferedImage left = paint(new FlowOverlay(street(true, 1200, 400), FlowStyle.ALL));
    assertEquals(below(right, OVER), above(left, OVER));
    assertEquals(above(right, FREE), below(left, FREE));
  }

  @Test
  void widthFollowsFlowOnASharedScale() {
    FlowStyle fixed = new FlowStyle("", 0, 0, Optional.of(new BandScale(400, 1e6)));
    BufferedImage picture = paint(new FlowOverlay(street(false, 400, 200), fixed));
    // The pixels at a band's two edges are only partly covered.
    assertEquals(20, below(picture, FREE), 1);
    assertEquals(10, above(picture, FREE), 1);
  }

  @Test
  void noFlowAndFilteredFlowHaveNoBand() {
    int bare = paint(new FlowOverlay(street(false, 0, 0), FlowStyle.ALL)).getRGB(150, 297);
    for (FlowOverlay overlay :
        List.of(
            new FlowOverlay(street(false, 1200, 0), FlowStyle.ALL),
            new FlowOverlay(street(false, 1200, 400), new FlowStyle("", 401, 0, Optional.empty())),
            new FlowOverlay(
                street(false, 1200, 400), new FlowStyle("", 0, 0.5, Optional.empty())))) {
      BufferedImage picture = paint(overlay);
      assertEquals(bare, picture.getRGB(150, 297));
      assertTrue(below(picture, OVER) > 0);
    }
  }

  @Test
  void aDifferenceIsOrangeForMoreAndBlueForLess() {
    Difference difference = Difference.of(street(false, 400, 900), street(false, 900, 400));
    BufferedImage picture = paint(new DifferenceOverlay(difference));
    Color eastwards = new Color(picture.getRGB(150, 303));
    Color westwards = new Color(picture.getRGB(150, 296));
    assertTrue(eastwards.getRed() > 2 * eastwards.getBlue(), eastwards.toString());
    assertTrue(westwards.getBlue() > 2 * westwards.getRed(), westwards.toString());
  }

  private static RunResult street(boolean leftHand, double eastwards, double westwards) {
    return new ResultBuilder("Run")
        .labelled(new Run.Labels("", "", "", leftHand))
        .vehicleClass("motorcycle", 1, eastwards + westwards)
        .link("w1_1_2", 1, 2, 200, 1000, 20, eastwards)
        .along(1, 50, 0, 250, 0)
        .link("w1_1_2r", 2, 1, 200, 1000, 20, westwards)
        .along(1, 250, 0, 50, 0)
        .build();
  }

  private static BufferedImage paint(Overlay overlay) {
    MapFrame frame =
        RunScenes.frame(
            RunScenes.of(street(false, 0, 0)), VIEW, MapStyle.LIGHT, "", List.of(overlay));
    BufferedImage picture = new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB);
    MapPainter.paint(picture.createGraphics(), frame, Progress.NONE);
    return picture;
  }

  private static long above(BufferedImage picture, Color colour) {
    return IntStream.range(270, 300).filter(y -> picture.getRGB(150, y) == colour.getRGB()).count();
  }

  private static long below(BufferedImage picture, Color colour) {
    return IntStream.range(300, 330).filter(y -> picture.getRGB(150, y) == colour.getRGB()).count();
  }
}
