package org.laneless.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.laneless.api.Parameter;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.run.ClassDemand;
import org.laneless.internal.core.run.Method;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.panels.form.ParameterFields;
import org.laneless.internal.panels.form.Scrollers;
import org.laneless.internal.ui.MapFiles;
import org.laneless.internal.ui.Widgets;

/** What to run on one map, how the run is going, and the runs that are kept. */
final class AssignmentPanel {
  private final MapRuns runs;
  private final ScrolledComposite scroller;
  private final Combo network;
  private final Combo demand;
  private final Combo scenario;
  private final Combo model;
  private final Label explanation;
  private final ParameterForm parameters;
  private final ParameterFields plugIn;
  private final Button run;
  private final StatusPane status;
  private final KeptPane kept;
  private List<IEditorReference> maps = List.of();

  /** The method and the texts that the fields of its plug-in hold. */
  private List<Object> shown = List.of();

  private String failure = "";

  AssignmentPanel(Composite parent, MapRuns runs) {
    this.runs = runs;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite body = Scrollers.column(scroller);
    Composite grid = Controls.grid(body, 4, false);
    network = Controls.combo(Controls.label(grid, "Network"));
    demand = Controls.combo(Controls.label(grid, "Demand"));
    scenario = Controls.combo(Controls.label(grid, "Scenario"));
    model = Controls.combo(Controls.label(grid, "Model"));
    explanation = Ink.remark(grid, "");
    Controls.stretch(explanation, 4);
    plugIn = new ParameterFields(grid, this::takeArguments);
    Controls.stretch(plugIn.control(), 4);
    parameters = new ParameterForm(grid, runs.choices(), runs::announce);
    run = Buttons.push(body, "R&un", () -> runs.run(runs.scenario()));
    status = new StatusPane(body, runs);
    kept = new KeptPane(body, runs);
    listen();
    runs.follow(scroller, this::refresh);
  }

  Control control() {
    return scroller;
  }

  private void listen() {
    network.addListener(
        SWT.Selection,
        event -> {
          IEditorPart chosen = maps.get(network.getSelectionIndex()).getEditor(true);
          refresh();
          runs.page().activate(chosen);
        });
    demand.addListener(
        SWT.Selection,
        event -> runs.chooseDemand(runs.demandSets().get(demand.getSelectionIndex())));
    scenario.addListener(
        SWT.Selection,
        event -> runs.chooseScenario(runs.scenarioNames().get(scenario.getSelectionIndex())));
    model.addListener(
        SWT.Selection,
        event -> {
          Method.installed().stream()
              .skip(model.getSelectionIndex())
              .findFirst()
              .ifPresent(runs.choices()::choose);
          runs.announce();
        });
  }

  private void takeArguments() {
    runs.choices().setArguments(plugIn.texts());
    shown = List.of(runs.choices().method(), runs.choices().arguments());
    runs.announce();
  }

  private void showArguments(Method method) {
    List<Object> wanted = List.of(method, runs.choices().arguments());
    if (!wanted.equals(shown)) {
      shown = wanted;
      List<Parameter<?>> declared = List.of();
      failure = "";
      try {
        declared = method.parameters();
      } catch (InputException broken) {
        failure = String.valueOf(broken.getMessage());
      }
      plugIn.show(declared, runs.choices().arguments());
      Widgets.show(!declared.isEmpty(), plugIn.control());
    }
  }

  private void refresh() {
    maps =
        Stream.of(runs.page().getEditorReferences())
            .filter(editor -> editor.getId().equals(MapFiles.EDITOR))
            .toList();
    Controls.offer(
        network,
        maps.stream().map(IEditorReference::getName).toList(),
        maps.indexOf(runs.page().getReference(runs.editor())));
    List<String> sets = runs.demandSets();
    Controls.offer(
        demand, sets.stream().map(ClassDemand::setLabel).toList(), sets.indexOf(runs.demandSet()));
    List<String> names = runs.scenarioNames();
    Controls.offer(
        scenario, names.stream().map(Wording::scenario).toList(), names.indexOf(runs.scenario()));
    Method method = runs.choices().method();
    List<Method> methods = new ArrayList<>(Method.installed());
    if (!methods.contains(method)) {
      // The settings of a kept run may name one whose plug-in is gone.
      methods.add(method);
    }
    Controls.offer(
        model, methods.stream().map(Method::shortName).toList(), methods.indexOf(method));
    showArguments(method);
    explanation.setText(
        LegacyActionTools.escapeMnemonics(failure.isEmpty() ? method.summary() : failure));
    parameters.refresh();
    run.setEnabled(runs.canRun());
    status.refresh(true);
    kept.refresh();
    Scrollers.fit(scroller);
  }
}
