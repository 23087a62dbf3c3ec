package org.laneless.internal.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class MapGeometryTest {
  @Test
  void webMercatorIsTheSquareOfEpsg3857() {
    assertEquals(20_037_508.34, Projection.WEB_MERCATOR.mapX(180), 0.01);
    assertEquals(20_037_508.34, Projection.WEB_MERCATOR.mapY(90), 0.01);
    assertEquals(5_621_521.49, Projection.WEB_MERCATOR.mapY(45), 0.01);
  }

  @Test
  void aViewportFitsTheLongerSideWithNorthUp() {
    Viewport view = Viewport.fit(new Envelope(0, 100, 0, 10), new Rectangle(220, 220), 10);
    assertArrayEquals(
        new double[] {10, 120, 210, 100}, view.toScreen(new double[] {0, 0, 0.1, 0, 100, 10}, 1));
  }

  @Test
  void aZoomKeepsItsPointStillAndAPanCarriesIt() {
    Viewport view = new Viewport(500, -80, 0.5, new Rectangle(10, 20, 300, 200));
    Viewport moved = view.zoomed(3, 40, 50).panned(7, -9);
    assertEquals(1.5, moved.pixelsPerUnit());
    assertEquals(47, moved.screenX(view.mapX(40)), 1e-9);
    assertEquals(41, moved.screenY(view.mapY(50)), 1e-9);
  }

  @Test
  void webMercatorHasAnInverse() {
    assertEquals(180, Projection.WEB_MERCATOR.x(20_037_508.34), 1e-6);
    assertEquals(45, Projection.WEB_MERCATOR.y(5_621_521.49), 1e-6);
  }

  @Test
  void aScaleBarAllowsForLatitude() {
    Viewport view = new Viewport(0, Projection.WEB_MERCATOR.mapY(60), 0.1, new Rectangle(9, 9));
    ScaleBar bar = ScaleBar.of(Projection.WEB_MERCATOR, view, 260).orElseThrow();
    assertEquals("1 km", bar.label());
    assertEquals(200, bar.pixels(), 0.5);
    assertTrue(ScaleBar.of(Projection.PLANE_IN_UNNAMED_UNITS, view, 260).isEmpty());
  }

  @Test
  void aParallelLineKeepsItsDistanceRoundACorner() {
    assertArrayEquals(
        new double[] {0, 2, 8, 2, 8, 10},
        Polylines.toTheRight(new double[] {0, 0, 10, 0, 10, 10}, 2),
        1e-12);
  }

  @Test
  void labelsAvoidEachOtherAndTheEdge() {
    Labels labels = new Labels(new Rectangle(400, 400), Colours.CLEAR);
    assertTrue(labels.place("Phố Huế", TextStyle.NOTE, 200, 200, 0));
    assertFalse(labels.place("Trần Hưng Đạo", TextStyle.NOTE, 200, 240, Math.PI / 2));
    assertTrue(labels.place("Trần Hưng Đạo", TextStyle.NOTE, 200, 240, 0));
    assertFalse(labels.place("Bà Triệu", TextStyle.NOTE, 395, 50, 0));
  }

  @Test
  void figuresAreShort() {
    assertEquals("12,346", Figures.of(12_345.6));
    assertEquals("3.67", Figures.of(3.6749));
    assertEquals("0", Figures.of(0));
    assertEquals("1e-10", Figures.scientific(1e-10));
    assertEquals("2.5e-7", Figures.scientific(2.5e-7));
  }
}
