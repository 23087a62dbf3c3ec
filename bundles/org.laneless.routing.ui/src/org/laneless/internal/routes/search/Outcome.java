package org.laneless.internal.routes.search;

import java.util.List;
import java.util.Optional;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.run.Router.Answer;
import org.laneless.internal.core.run.Router.Route;
import org.laneless.internal.core.run.TravelTree;
import org.laneless.internal.render.BandOverlay;

/**
 * What came of a question.
 *
 * @param caution what to bear in mind about the times, if anything
 * @param warnings from compiling the network and finding its times
 */
public record Outcome(
    Query query,
    Optional<Spot> from,
    Optional<Spot> to,
    Result result,
    String caution,
    List<String> warnings) {
  /** What was found. */
  public sealed interface Result {}

  /** An end is still to be given. */
  public record Incomplete() implements Result {}

  /** Nothing, for this reason. */
  public record Failure(String reason) implements Result {}

  /** One route or more. */
  public record Routes(Answer answer, RoadGraph.About network) implements Result {}

  /** A tree, and its picture. */
  public record Tree(TravelTree tree, BandOverlay bands) implements Result {}

  static Outcome failed(Query query, String reason) {
    return new Outcome(
        query, Optional.empty(), Optional.empty(), new Failure(reason), "", List.of());
  }

  public List<Route> routes() {
    return result instanceof Routes found ? found.answer.routes() : List.of();
  }
}
