package org.laneless.internal.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.scenario.LostChange;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.panels.follow.LatestRead;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Widgets;
import org.laneless.model.ChangeAction;
import org.laneless.model.Element;
import org.laneless.model.Network;
import org.laneless.model.Scenario;
import org.laneless.model.ScenarioChange;

/** The changes of one scenario, in a planner's words. */
final class ChangesPane {
  /** Rows that wrap are all measured, which would hold the window for many more. */
  private static final int MOST_LISTED = 300;

  /** What the pane has been asked to show. */
  private record Subject(Document document, long state, Optional<Scenario> scenario) {}

  private record Reading(
      List<CardList.Card<ScenarioChange>> cards, Map<Scenario, List<LostChange>> lost) {}

  private final MapRuns runs;
  private final Label heading;
  private final Label remark;
  private final CardList<ScenarioChange> list;
  private final Button remove;
  private final LatestRead reader;
  private final LatestRead finder;
  private Optional<Subject> subject = Optional.empty();
  private Map<Scenario, List<LostChange>> lost = Map.of();

  ChangesPane(Composite column, MapRuns runs) {
    this.runs = runs;
    Composite row = Controls.grid(column, 2, false);
    heading = Ink.heading(row, "Changes");
    Controls.stretch(heading, 1);
    remove = Buttons.push(row, "Rem&ove", this::remove);
    remove.setToolTipText("Take the selected changes out of the scenario");
    // The remark takes its room from this list alone, or the buttons above would move with each
    // selection.
    Composite shared = Controls.grid(column, 1, false);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 130).applyTo(shared);
    remark = Ink.remark(shared, "");
    list = new CardList<>(shared, "Changes", SWT.MULTI, this::locate, this::locate);
    list.onKey(SWT.DEL, this::remove);
    reader = new LatestRead("Describing a scenario", row);
    finder = new LatestRead("Finding a change", row);
  }

  int lostIn(Scenario scenario) {
    return lost.getOrDefault(scenario, List.of()).size();
  }

  /** The sentences are found in the background, and then {@code done} runs. */
  void show(Optional<Scenario> scenario, Runnable done) {
    Optional<Subject> next = runs.document().map(open -> new Subject(open, open.state(), scenario));
    if (!next.equals(subject)) {
      if (!scenario.equals(scenario())) {
        list.show(List.of());
      }
      subject = next;
      reader.cancel();
      runs.document()
          .ifPresent(
              open ->
                  reader.start(
                      open,
                      (network, progress) -> read(open, scenario),
                      reading -> {
                        lost = reading.lost;
                        list.show(reading.cards);
                        done.run();
                      }));
    }
    Widgets.say(
        remark,
        scenario
            .map(this::remark)
            .orElse("Select a scenario to see its changes, or start one with New."));
    remove.setEnabled(!list.selection().isEmpty());
  }

  private String remark(Scenario scenario) {
    int count = scenario.getChanges().size();
    String hint = "";
    if (count == 0) {
      hint =
          "No changes yet. Edit it on the map: draw a road, or right-click one and choose Close Road.";
    } else if (count > MOST_LISTED) {
      hint = MOST_LISTED + " of " + Numbers.count(count, "change") + " are listed.";
    }
    return (scenario.getDescription() + "\n" + hint).strip();
  }

  /** Those that cannot be made come first. */
  private static Reading read(Document document, Optional<Scenario> scenario) {
    Map<Scenario, List<LostChange>> lost = Scenarios.lost(document.base());
    List<CardList.Card<ScenarioChange>> cards = new ArrayList<>();
    scenario.ifPresent(
        shown -> {
          List<String> sentences = Scenarios.describe(document.network(), shown);
          Map<ScenarioChange, String> reasons = new HashMap<>();
          lost.getOrDefault(shown, List.of())
              .forEach(one -> reasons.put(one.change(), one.message()));
          for (int i = 0; i < sentences.size(); i++) {
            ScenarioChange change = shown.getChanges().get(i);
            String reason =
                reasons.getOrDefault(change, "").replace("\"" + sentences.get(i) + "\"", "This");
            cards.add(new CardList.Card<>(change, sentences.get(i), "", reason, false));
          }
        });
    cards.sort(Comparator.comparing(card -> card.warning().isEmpty()));
    return new Reading(cards.stream().limit(MOST_LISTED).toList(), lost);
  }

  private Optional<Scenario> scenario() {
    return subject.flatMap(Subject::scenario);
  }

  private void remove() {
    List<ScenarioChange> selected = list.selection();
    scenario()
        .filter(scenario -> !selected.isEmpty())
        .ifPresent(
            scenario ->
                runs.editor()
                    .edit("Remove Change", edit -> Scenarios.drop(edit, scenario, selected)));
  }

  /** What is added is only in the scenario, and what is removed only in the base. */
  private void locate() {
    List<ScenarioChange> selected = list.selection();
    remove.setEnabled(!selected.isEmpty());
    if (selected.isEmpty() || subject.isEmpty()) {
      return;
    }
    String own = scenario().map(Scenario::getName).orElse("");
    ChangeAction action = selected.get(0).getAction();
    if (action == ChangeAction.ADD) {
      runs.activate(own);
    } else if (action == ChangeAction.REMOVE && runs.activeScenario().equals(own)) {
      runs.activate("");
    }
    Set<String> wanted =
        selected.stream()
            .map(change -> change.getKind().toLowerCase(Locale.ROOT) + change.getId())
            .collect(Collectors.toSet());
    finder.start(
        runs.editor().document(),
        (network, progress) -> targets(network, wanted, progress),
        found -> {
          if (!found.isEmpty()) {
            runs.editor().showMap();
            runs.editor().reveal(found);
          }
        });
  }

  private static List<Element> targets(Network network, Set<String> wanted, Progress progress) {
    List<Element> found = new ArrayList<>();
    for (EObject object : network.eContents()) {
      progress.checkCancelled();
      if (object instanceof Element element
          && wanted.contains(
              element.eClass().getName().toLowerCase(Locale.ROOT) + element.getId())) {
        found.add(element);
      }
    }
    return found;
  }
}
