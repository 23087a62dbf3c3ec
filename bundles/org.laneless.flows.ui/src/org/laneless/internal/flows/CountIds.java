package org.laneless.internal.flows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.laneless.internal.core.analysis.CountSites;
import org.laneless.internal.core.results.RunResult;
import org.laneless.model.Count;
import org.laneless.model.Network;

/**
 * For each link of one run, the id that its counts are kept under. That is its own, unless it was
 * counted before its street was cut or merged.
 */
public final class CountIds {
  private final RunResult run;
  private Optional<CountSites> sites = Optional.empty();
  private List<String> lastCounted = List.of();
  private IntFunction<String> last;

  public CountIds(RunResult run) {
    this.run = run;
    last = run::id;
  }

  /** The ids that have a count of any class. */
  public static List<String> countedIn(Network network) {
    return network.getCounts().stream().map(Count::getLinkId).distinct().toList();
  }

  /** Takes a while for the first counts of a city, so it is not for the UI thread. */
  public synchronized IntFunction<String> given(List<String> counted) {
    if (!counted.equals(lastCounted)) {
      sites = sites.or(() -> Optional.of(new CountSites(run)));
      Map<Integer, String> byLink = new HashMap<>();
      for (String id : counted) {
        for (int link : sites.orElseThrow().find(id)) {
          if (id.equals(run.id(link)) || !byLink.containsKey(link)) {
            byLink.put(link, id);
          }
        }
      }
      lastCounted = counted;
      last = link -> byLink.getOrDefault(link, run.id(link));
    }
    return last;
  }
}
