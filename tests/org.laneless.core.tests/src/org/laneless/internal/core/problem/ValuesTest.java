package org.laneless.internal.core.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laneless.api.Parameter;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.extension.CompiledRoads;
import org.laneless.internal.core.extension.ScenarioAmounts;
import org.laneless.internal.core.extension.Values;

class ValuesTest {
  private static <T> T read(Parameter<T> parameter, String text) throws InputException {
    CompiledRoads roads = new Grid().city(Set.of()).roads();
    return Values.of(List.of(parameter), Map.of(parameter.id(), text), roads).get(parameter);
  }

  @Test
  void readsEachKind() throws InputException {
    assertEquals(2.5, read(Parameter.number("x", "X", 1, 0, 9), " 2,5 "));
    assertEquals(1e-6, read(Parameter.number("x", "X", 1e-6, 0, 1), ""));
    assertEquals(-3, read(Parameter.wholeNumber("n", "N", 0, -5, 5), "-3"));
    assertEquals("Beta", read(Parameter.choice("c", "C", "alpha", "Beta"), "beta"));
    assertEquals("", read(Parameter.text("t", "T", "preset"), ""));
    assertEquals("car", read(Parameter.vehicleClass("v", "V"), ""));
    assertEquals(
        List.of("zone:2", "23", "zone:3", "zone:1"),
        read(Parameter.places("p", "P", 1), "zone:2, 23,3,11").stream().map(Values::text).toList());
    assertEquals(
        Map.of("Bridge, east", 120.0, "a=b", 0.5),
        read(Parameter.scenarioAmounts("s", "S"), "Bridge, east=120, a=b=0.5"));
  }

  @Test
  void anyScenarioNameTakesAnAmount() throws InputException {
    Parameter<Map<String, Double>> costs = Parameter.scenarioAmounts("s", "S");
    assertEquals(Map.of("A=1, B", 5.0, "C", 2.0), read(costs, "\"A=1, B\"=5, C=2"));
    assertEquals(Map.of("A", 1.0, "B", 5.0), read(costs, "A=1, B=5"));
    assertEquals(Map.of("\"A\"", 1.0), read(costs, "\"A\"=1"));
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      List<ScenarioAmounts.Entry> entries =
          Stream.generate(() -> new ScenarioAmounts.Entry(oddName(random), "7")).limit(3).toList();
      String text = String.join(",", entries.stream().map(ScenarioAmounts.Entry::text).toList());
      assertEquals(new ScenarioAmounts(entries, ""), ScenarioAmounts.read(text), text);
    }
  }

  private static String oddName(Random random) {
    StringBuilder name = new StringBuilder();
    random.ints(1 + random.nextInt(6), 0, 5).forEach(i -> name.append("a1=,\"".charAt(i)));
    return name.toString();
  }

  @Test
  void saysWhatToTypeInstead() {
    Parameter<Double> share = Parameter.number("x", "X", Double.NaN, 0, 1);
    assertEquals(Optional.of("Type a number from 0 to 1."), Values.problem(share, "2"));
    for (String bad : List.of("", "NaN", "1d", "Infinity")) {
      assertTrue(Values.problem(share, bad).isPresent(), bad);
    }
    assertEquals(
        Optional.of("Give at least 2 zones."), Values.problem(Parameter.zones("z", "Z", 2), "1,"));
    assertEquals(
        Optional.of("Zone 1 is given twice."),
        Values.problem(Parameter.zones("z", "Z", 2), "1,zone:1"));
    for (String bad : List.of("A", "A=-1", "A=1,A=2", "A=1,B", "A=x,B=1")) {
      assertTrue(Values.problem(Parameter.scenarioAmounts("s", "S"), bad).isPresent(), bad);
    }
  }
}
