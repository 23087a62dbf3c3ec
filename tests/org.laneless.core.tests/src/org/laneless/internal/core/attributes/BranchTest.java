package org.laneless.internal.core.attributes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laneless.internal.core.Sketch;
import org.laneless.internal.graph.Progress;
import org.laneless.model.Way;

class BranchTest {
  private final Sketch sketch = new Sketch();

  @Test
  void everyNodeIsReachedThroughShortLists() {
    for (int id = 0; id < 10_150; id++) {
      sketch.node(id, id, 0);
    }
    Branch root = Branch.of(sketch.network, "", Progress.NONE);
    assertEquals(List.copyOf(sketch.network.getNodes()), leaves(root));
    assertEquals(
        List.of("Nodes", "10000 … 10149", "10100 … 10149", sketch.node(10_120)),
        root.pathTo(sketch.node(10_120)).stream()
            .map(row -> row instanceof Branch branch ? branch.label() : row)
            .toList());
  }

  @Test
  void theFilterIgnoresAccentsAndWaysGoByTypeThenName() {
    Way nameless = sketch.way(1, "highway=primary");
    Way small = sketch.way(2, "highway=residential + name=Đường Láng");
    Way late = sketch.way(3, "highway=primary + name=Hàng Đường");
    Way early = sketch.way(4, "highway=primary + name=Đê La Thành");
    assertEquals(
        List.of(early, late, nameless, small),
        leaves(Branch.of(sketch.network, "", Progress.NONE)));
    Branch filtered = Branch.of(sketch.network, "DUONG", Progress.NONE);
    assertEquals(List.of(late, small), leaves(filtered));
    assertEquals(List.of(), filtered.pathTo(early));
  }

  private static List<Object> leaves(Branch branch) {
    assertTrue(branch.children().size() <= Branch.MOST_ROWS);
    List<Object> leaves = new ArrayList<>();
    branch
        .children()
        .forEach(row -> leaves.addAll(row instanceof Branch part ? leaves(part) : List.of(row)));
    return leaves;
  }
}
