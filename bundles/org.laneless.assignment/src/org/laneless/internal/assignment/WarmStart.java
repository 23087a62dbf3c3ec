package org.laneless.internal.assignment;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The routes at which a run ended, for another to start from. It never changes, so any number of
 * runs may share it. It is only a hint: routes that no longer fit are dropped, and the trips are
 * always the new problem's.
 */
public final class WarmStart {
  /** The keys of the links of each arc, in order of travel. */
  final long[][] arcs;

  /** For each arc, the node at its head. */
  final int[] heads;

  final Map<Source, Routes> routes;

  /** A class, and the key of a zone that its trips leave. */
  record Source(String className, long zone) {}

  /** The parts of a {@link Bush} that have these names. Only the flows into merges matter. */
  record Routes(int[] arcs, double[] flows, int[] scanOrder) {}

  WarmStart(long[][] arcs, int[] heads, Map<Source, Routes> routes) {
    this.arcs = arcs;
    this.heads = heads;
    this.routes = routes;
  }

  /** Takes over the arrays of bushes that will change no more. */
  static WarmStart of(ArcNetwork network, List<Bush> bushes, NetworkKeys keys) {
    long[][] arcs = new long[network.graph().linkCount()][];
    int[] heads = new int[arcs.length];
    for (int arc = 0; arc < arcs.length; arc++) {
      int[] links = network.links(arc);
      arcs[arc] = new long[links.length];
      Arrays.setAll(arcs[arc], i -> keys.links()[links[i]]);
      heads[arc] = network.graph().head(arc);
    }
    Map<Source, Routes> routes = new LinkedHashMap<>();
    for (Bush bush : bushes) {
      routes.put(source(bush, keys), new Routes(bush.arcs, bush.flows, bush.scanOrder));
    }
    return new WarmStart(arcs, heads, routes);
  }

  static Source source(Bush bush, NetworkKeys keys) {
    return new Source(bush.owner.traffic.name(), keys.zones()[bush.demand.origin()]);
  }

  /**
   * Reads the rest of a stream, and leaves it open.
   *
   * @throws IOException if it is not a warm start, is of another version, or is damaged
   */
  public static WarmStart read(InputStream in) throws IOException {
    return WarmStartFormat.read(in);
  }

  /** Leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    WarmStartFormat.write(this, out);
  }
}
