package org.laneless.internal.assignment.paths;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.laneless.internal.assignment.AssignmentProblem;
import org.laneless.internal.graph.Graph;
import org.laneless.internal.routing.RouteNetwork;

/** Digests that tell whether sets still fit their inputs. */
final class Fingerprints {
  private Fingerprints() {}

  /** Of the graph and its zones. */
  static String layout(AssignmentProblem problem) {
    Graph graph = problem.graph();
    MessageDigest digest = start();
    add(digest, graph.linkCount(), graph::tail);
    add(digest, graph.linkCount(), graph::head);
    add(digest, graph.nodeCount(), node -> graph.isTerminal(node) ? 1 : 0);
    add(digest, problem.zoneNodes().length, zone -> problem.zoneNodes()[zone]);
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Of all else that decides which paths are generated. */
  static String ranking(RouteNetwork network, PathSetOptions options) {
    MessageDigest digest = start();
    add(
        digest,
        options.kind().ordinal(),
        options.generator().ordinal(),
        options.k(),
        options.minDissimilarity(),
        options.maxLengthRatio());
    add(digest, network.streets().length, link -> network.streets()[link]);
    add(digest, network.costs());
    if (options.kind() == PathSetOptions.Kind.PARETO) {
      network.otherCosts().forEach(costs -> add(digest, costs));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void add(MessageDigest digest, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * values.length);
    bytes.putInt(values.length).asDoubleBuffer().put(values);
    digest.update(bytes.array());
  }

  private static void add(MessageDigest digest, int count, IntUnaryOperator values) {
    add(digest, IntStream.range(0, count).map(values).asDoubleStream().toArray());
  }

  private static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
