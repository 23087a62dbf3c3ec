package org.laneless.internal.core.roads;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayTest {
  @ParameterizedTest
  @CsvSource({
    "30, 50.000 41.250 35.000 43.333 37.500 33.333, 0.200 0.273 0.286 0.154 0.200 0.200",
    "60, 80.000 71.250 65.000 73.333 67.500 63.333, 0.125 0.158 0.154 0.091 0.111 0.105",
    "90, 110.000 101.250 95.000 103.333 97.500 93.333, 0.091 0.111 0.105 0.065 0.077 0.071",
    "120, 140.000 131.250 125.000 133.333 127.500 123.333, 0.071 0.086 0.080 0.050 0.059 0.054"
  })
  void signalsMatchTable62OfTheThesis(double driving, String times, String factors) {
    double[][] timings = {{60, 30}, {45, 45}, {30, 60}, {40, 20}, {30, 30}, {20, 40}};
    for (int i = 0; i < timings.length; i++) {
      Delay delay = Delay.signalled(driving, 1, timings[i][0], timings[i][1]);
      assertEquals(Double.parseDouble(times.split(" ")[i]), delay.freeFlowTime(), 5e-4);
      assertEquals(Double.parseDouble(factors.split(" ")[i]), delay.factor(), 5e-4);
    }
  }

  @Test
  void capacityIsTheSaturationFlowOverTheGreenShare() {
    // (12.08 + 2.13 × 2.5) / 4 = 4.35125 a second, for a third of the hour.
    assertEquals(
        5221.5, Delay.signalled(30, Delay.saturationFlow(6, 0, 0), 60, 30).capacity(), 1e-9);
    assertEquals((12.08 - 4.712 - 1.8075) / 4, Delay.saturationFlow(3.5, 0.1, 0.05), 1e-12);
    assertEquals(0.25, Delay.saturationFlow(2, 0.5, 0.5));
  }
}
