package org.laneless.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.scenario.Scenarios;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.panels.form.Scrollers;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.Widgets;
import org.laneless.model.Scenario;

/** The base and the scenarios of one map, with the changes of the selected one. */
final class ScenariosPanel {
  private final MapRuns runs;
  private final ScenarioActions actions;
  private final ScrolledComposite scroller;
  private final Label editing;
  private final CardList<String> list;
  private final Button create;
  private final Button edit;
  private final ChangesPane changes;
  private final Button run;
  private final Button runAll;
  private final Link settings;
  private final StatusPane status;
  private String active = "";

  ScenariosPanel(Composite parent, MapRuns runs) {
    this.runs = runs;
    actions = new ScenarioActions(runs, this::select);
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite body = Scrollers.column(scroller);
    editing = Ink.remark(body, "");
    list =
        new CardList<>(
            body, "Scenarios", SWT.SINGLE, this::refresh, () -> runs.activate(selected()));
    list.offer(this::fillMenu);
    list.onKey(SWT.DEL, () -> scenario().ifPresent(actions::delete));
    Composite row = Controls.grid(body, 3, false);
    create =
        Controls.button(row, "&New…", "Start a scenario, and edit it on the map", actions::create);
    edit = Controls.button(row, "", "", () -> runs.activate(leadsToBase() ? "" : selected()));
    Controls.button(row, "Actions ▾", "Duplicate, rename, scale demand, delete", list::openMenu);
    changes = new ChangesPane(body, runs);
    Composite running = Controls.grid(body, 2, true);
    run =
        Controls.button(
            running, "R&un", "Assign traffic to the selected one", () -> runs.run(selected()));
    runAll =
        Controls.button(
            running,
            "Run &All",
            "Solve the base and every scenario, and compare them",
            runs::runAll);
    settings = new Link(body, SWT.NONE);
    Controls.stretch(settings, 1);
    settings.addListener(SWT.Selection, event -> Controls.showView(runs.page(), AssignmentView.ID));
    status = new StatusPane(body, runs);
    runs.follow(scroller, this::refresh);
  }

  Control control() {
    return scroller;
  }

  private String selected() {
    return list.selection().stream().findFirst().orElse("");
  }

  private Optional<Scenario> scenario() {
    return runs.document().flatMap(open -> Scenarios.named(open.network(), selected()));
  }

  private void select(String name) {
    list.select(List.of(name));
    refresh();
  }

  private boolean leadsToBase() {
    return !active.isEmpty() && (selected().isEmpty() || selected().equals(active));
  }

  private void refresh() {
    List<Scenario> scenarios =
        runs.document().stream().flatMap(open -> open.network().getScenarios().stream()).toList();
    String now = runs.activeScenario();
    List<CardList.Card<String>> cards = new ArrayList<>();
    cards.add(new CardList.Card<>("", Wording.scenario(""), "", "", now.isEmpty()));
    scenarios.forEach(each -> cards.add(card(each, now)));
    list.show(cards);
    if (!now.equals(active) && !now.isEmpty() || list.selection().isEmpty()) {
      list.select(List.of(now));
    }
    active = now;
    Widgets.say(
        editing,
        active.isEmpty()
            ? "The map shows the base. Its edits reach every scenario."
            : "The map shows \""
                + active
                + "\". Its edits are recorded there, and leave the base as it is.");
    create.setEnabled(runs.document().isPresent());
    edit.setText(leadsToBase() ? "&Back to Base" : "E&dit on Map");
    edit.setEnabled(leadsToBase() || !selected().isEmpty());
    changes.show(scenario(), this::refresh);
    run.setEnabled(runs.canRun());
    runAll.setEnabled(runs.canRun() && !scenarios.isEmpty());
    settings.setText(
        LegacyActionTools.escapeMnemonics(
                runs.choices().method().shortName()
                    + " · "
                    + ClassDemand.setLabel(runs.demandSet()).replace('<', '‹'))
            + " · <a>Settings</a>");
    status.refresh(false);
    Scrollers.fit(scroller);
  }

  private CardList.Card<String> card(Scenario scenario, String onMap) {
    int lost = changes.lostIn(scenario);
    return new CardList.Card<>(
        scenario.getName(),
        scenario.getName(),
        Numbers.count(scenario.getChanges().size(), "change"),
        lost == 0 ? "" : Numbers.count(lost, "change") + " cannot be made",
        scenario.getName().equals(onMap));
  }

  private void fillMenu(IMenuManager menu) {
    menu.add(Actions.of("&New…", actions::create));
    scenario()
        .ifPresent(
            scenario -> {
              menu.add(Actions.of("&Edit on Map", () -> runs.activate(scenario.getName())));
              menu.add(Actions.of("&Scale Demand…", () -> actions.scaleDemand(scenario)));
              menu.add(new Separator());
              menu.add(Actions.of("D&uplicate…", () -> actions.duplicate(scenario)));
              menu.add(Actions.of("&Rename…", () -> actions.rename(scenario)));
              menu.add(Actions.of("Des&cribe…", () -> actions.describe(scenario)));
              menu.add(Actions.of("&Delete", () -> actions.delete(scenario)));
            });
  }
}
