package org.laneless.internal.routes;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.panels.form.Scrollers;
import org.laneless.internal.routes.search.Choices;
import org.laneless.internal.routes.search.Outcome;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;
import org.laneless.model.Units;

/** The lower half of the view: what was found, or why nothing was. */
final class Results {
  private static final String RESTRICTIONS = "Turn restrictions";

  private final Composite parent;
  private final Label summary;
  private final Label problem;
  private final Link links;
  private final PlotCanvas plot;
  private final RouteTable table;
  private Map<Boolean, List<String>> warnings = Map.of();

  Results(
      Composite parent, IntConsumer onSelect, Runnable onOpen, Runnable onStop, Runnable onRetry) {
    this.parent = parent;
    summary = new Label(parent, SWT.WRAP);
    problem = new Label(parent, SWT.WRAP);
    Ink.paint(problem, Ink.refusal());
    plot = new PlotCanvas(parent, onSelect);
    table = new RouteTable(parent, onSelect, onOpen);
    links = new Link(parent, SWT.NONE);
    for (Control line : List.of(summary, problem, links)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(line);
    }
    for (Control pane : List.of(plot.control(), table.control())) {
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(100, pane == table.control() ? 45 : 110)
          .applyTo(pane);
    }
    links.addListener(
        SWT.Selection,
        event -> {
          switch (event.text) {
            case "stop" -> onStop.run();
            case "retry" -> onRetry.run();
            case "turns" ->
                Work.showList(
                    parent.getShell(),
                    "Unused Turn Restrictions",
                    "Routes ignore the turn restrictions with these ids. Find a Place goes to an id.",
                    warnings.getOrDefault(true, List.of()));
            default ->
                Work.showList(
                    parent.getShell(),
                    "Routing",
                    "These may affect the routes.",
                    warnings.getOrDefault(false, List.of()));
          }
        });
  }

  /** In place of any result. */
  void say(String plain, String wrong) {
    Widgets.show(false, plot.control(), table.control());
    write(plain, wrong, "");
  }

  /** Leaves the last result, so that the view stays still during a drag. */
  void showBusy(String stage) {
    write(stage + "…", "", "<a href=\"stop\">Stop</a>");
  }

  void showStopped() {
    Widgets.show(false, plot.control(), table.control());
    write("The search was stopped.", "", "<a href=\"retry\">Search again</a>");
  }

  void show(Outcome outcome, int selected, String nextStep) {
    warnings =
        outcome.warnings().stream()
            .collect(Collectors.groupingBy(each -> each.startsWith(RESTRICTIONS)));
    Choices choices = outcome.query().choices();
    String plain = nextStep;
    String wrong = "";
    if (outcome.result() instanceof Outcome.Routes found) {
      Units units = found.network().units();
      table.show(outcome.routes(), units, selected);
      plot.show(outcome.routes(), units, selected);
      plain = Wording.of(found.answer(), choices);
      wrong =
          found.answer().cutShort().map(why -> "The search was cut short. " + why + ".").orElse("");
    } else if (outcome.result() instanceof Outcome.Tree found) {
      plain = Wording.of(found.tree());
    } else if (outcome.result() instanceof Outcome.Failure failure) {
      plain = "";
      wrong = failure.reason();
    }
    Widgets.show(!outcome.routes().isEmpty(), table.control());
    Widgets.show(!outcome.routes().isEmpty() && choices.isPareto(), plot.control());
    int others = warnings.getOrDefault(false, List.of()).size();
    write(
        (plain + " " + outcome.caution()).strip(),
        wrong,
        ((warnings.containsKey(true) ? "<a href=\"turns\">Unused turn restrictions</a>    " : "")
                + (others > 0
                    ? "<a href=\"others\">" + Numbers.count(others, "warning") + "</a>"
                    : ""))
            .strip());
  }

  private void write(String plain, String wrong, String offers) {
    summary.setText(LegacyActionTools.escapeMnemonics(plain));
    problem.setText(LegacyActionTools.escapeMnemonics(wrong));
    if (!links.getText().equals(offers)) {
      links.setText(offers);
    }
    Widgets.show(!plain.isEmpty(), summary);
    Widgets.show(!wrong.isEmpty(), problem);
    Widgets.show(!offers.isEmpty(), links);
    Scrollers.fit((ScrolledComposite) parent.getParent());
  }
}
