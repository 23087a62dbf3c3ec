package org.laneless.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.form.Scrollers;
import org.laneless.internal.render.EndOverlay;
import org.laneless.internal.render.Overlay;
import org.laneless.internal.render.Projection;
import org.laneless.internal.render.RouteOverlay;
import org.laneless.internal.routes.search.Choices.Goal;
import org.laneless.internal.routes.search.Outcome;
import org.laneless.internal.routes.search.Query;
import org.laneless.internal.routes.search.SearchJob;
import org.laneless.internal.routes.search.Spot;
import org.laneless.internal.ui.Actions;
import org.locationtech.jts.geom.Envelope;

/**
 * The routes of one editor: asks again whenever the question or the map changes, and shows the
 * answer.
 */
final class RoutingPanel implements EditorLink.Panel {
  private static final int BUSY_MILLIS = 300;

  private final EditorLink link;
  private final ScrolledComposite scroller;
  private final EndField from;
  private final EndField to;
  private final ChoiceForm form;
  private final Results results;
  private final IAction zoom = action("Zoom to Routes", "zoom", this::zoom);
  private final IAction export = action("Export as CSV or GeoJSON…", "export", this::export);
  private final Runnable showBusy = this::showBusy;
  private Runnable withdrawPick = () -> {};
  private Optional<SearchJob> job = Optional.empty();
  private Optional<Outcome> outcome = Optional.empty();
  private int selected;

  /** Typed ends may lie outside the view. */
  private boolean zoomToNext;

  RoutingPanel(Composite parent, NetworkEditor editor, IToolBarManager tools) {
    link = new EditorLink(editor, this);
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);

    scroller.setShowFocusedControl(true);
    Composite body = Scrollers.column(scroller);
    Composite grid = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(grid);
    from = new EndField(grid, "From", "A", this::typed, this::search, this::togglePick);
    to = new EndField(grid, "To", "B", this::typed, this::search, this::togglePick);
    form = new ChoiceForm(grid, editor::file, this::search);
    results = new Results(body, this::select, this::zoom, this::stop, this::search);

    tools.add(action("Swap A and B", "swap", this::swap));
    tools.add(zoom);
    tools.add(export);
    tools.add(action("Clear A and B", "clear", this::clear));
    scroller.addListener(SWT.Dispose, event -> close());
    link.connect(scroller);
  }

  Control control() {
    return scroller;
  }

  private static IAction action(String label, String icon, Runnable body) {
    IAction action = Actions.of(label, body);
    action.setImageDescriptor(RoutingView.icon(icon));
    return action;
  }

  @Override
  public void loaded() {
    halt();
    job =
        link.site()
            .map(site -> new SearchJob(site.document(), scroller.getDisplay(), this::answered));
    forget();
    link.site().ifPresent(site -> form.follow(site.document().network()));
    search();
  }

  @Override
  public void changed(Change change) {
    link.site().ifPresent(site -> form.follow(site.document().network()));
    search();
  }

  @Override
  public void selected() {
    // Routes do not depend on what is selected.
  }

  private void typed() {
    zoomToNext = true;
    search();
  }

  private void swap() {
    from.swapWith(to);
    search();
  }

  private void clear() {
    withdrawPick.run();
    from.set("");
    to.set("");
    search();
  }

  private void togglePick(EndField field) {
    boolean wanted = field.isPicking();
    withdrawPick.run();
    field.setPicking(false);
    if (wanted) {
      pick(field);
    }
  }

  /** Goes on to the other end, if a route still lacks it. */
  private void pick(EndField field) {
    link.site()
        .ifPresent(
            site -> {
              field.setPicking(true);
              withdrawPick =
                  site.askForClick(
                      "Click a zone or a junction for " + field.letter() + ". Esc cancels.",
                      point -> {
                        field.setPicking(false);
                        point.ifPresent(field::point);
                        EndField other = field == from ? to : from;
                        if (point.isPresent()
                            && form.goal() == Goal.ROUTES
                            && other.end().isEmpty()) {
                          pick(other);
                        }
                      });
            });
  }

  private void search() {
    if (job.isEmpty() || from.end().isEmpty() && to.end().isEmpty()) {
      halt();
      forget();
      results.say(job.isEmpty() ? "The map is not loaded." : nextStep(), "");
    } else {
      try {
        job.get().ask(new Query(from.end(), to.end(), form.choices()));
        scroller.getDisplay().timerExec(BUSY_MILLIS, showBusy);
      } catch (InputException problem) {
        halt();
        forget();
        results.say("", String.valueOf(problem.getMessage()));
      }
    }
    showPins();
  }

  private String nextStep() {
    boolean needsFrom = from.end().isEmpty() && form.goal() != Goal.TREE_TO_END;
    boolean needsTo = to.end().isEmpty() && form.goal() != Goal.TREE_FROM_START;
    if (needsFrom && needsTo) {
      return "Press the pin beside From and click A and B on the map, or type their ids.";
    }
    return "Pick " + (needsFrom ? "A" : "B") + " on the map, or type its id.";
  }

  private void showBusy() {
    job.ifPresent(running -> results.showBusy(running.stage()));
    scroller.getDisplay().timerExec(BUSY_MILLIS, showBusy);
  }

  private void answered(Outcome answer) {
    boolean latest = job.filter(running -> running.isLatest(answer.query())).isPresent();
    from.found(answer.from(), latest);
    to.found(answer.to(), latest);
    boolean sameChoices =
        outcome.filter(old -> old.query().choices().equals(answer.query().choices())).isPresent();
    outcome = Optional.of(answer);
    select(sameChoices && selected < answer.routes().size() ? selected : 0);
    showPins();
    if (latest) {
      scroller.getDisplay().timerExec(-1, showBusy);
      if (zoomToNext) {
        zoomToNext = false;
        zoom();
      }
    }
  }

  private void select(int route) {
    selected = route;
    outcome.ifPresent(shown -> results.show(shown, route, nextStep()));
    showOverlays();
  }

  private Stream<EndField> endsInUse() {
    return switch (form.goal()) {
      case ROUTES -> Stream.of(from, to);
      case TREE_FROM_START -> Stream.of(from);
      case TREE_TO_END -> Stream.of(to);
    };
  }

  private void showPins() {
    link.site()
        .ifPresent(
            site -> site.showPins(this, endsInUse().flatMap(end -> end.pin().stream()).toList()));
  }

  private void showOverlays() {
    List<Overlay> overlays = new ArrayList<>();
    link.site()
        .ifPresent(
            site -> {
              Projection projection = Projection.of(site.document().network());
              outcome.ifPresent(
                  shown -> {
                    if (shown.result() instanceof Outcome.Tree tree) {
                      overlays.add(tree.bands());
                    } else if (!shown.routes().isEmpty()) {
                      overlays.add(new RouteOverlay(shown.routes(), selected, projection));
                    }
                    overlays.add(
                        new EndOverlay(
                            endsInUse()
                                .flatMap(end -> end.spot().stream())
                                .map(Spot::position)
                                .toList(),
                            projection));
                  });
              site.showOverlays(this, List.copyOf(overlays));
            });
    boolean routes = outcome.filter(shown -> !shown.routes().isEmpty()).isPresent();
    zoom.setEnabled(routes);
    export.setEnabled(
        routes || outcome.filter(shown -> shown.result() instanceof Outcome.Tree).isPresent());
  }

  private void zoom() {
    Envelope extent = new Envelope();
    outcome.stream()
        .flatMap(shown -> shown.routes().stream())
        .flatMap(route -> route.links().stream())
        .forEach(
            road -> {
              double[] shape = road.shape();
              for (int i = 0; i < shape.length; i += 2) {
                if (Double.isFinite(shape[i] + shape[i + 1])) {
                  extent.expandToInclude(shape[i], shape[i + 1]);
                }
              }
            });
    if (!extent.isNull()) {
      // Room for the pins.
      extent.expandBy(extent.getWidth() / 20, extent.getHeight() / 20);
      link.site().ifPresent(site -> site.show(extent));
    }
  }

  private void export() {
    outcome.ifPresent(shown -> Export.run(scroller.getShell(), shown));
  }

  private void stop() {
    halt();
    forget();
    results.showStopped();
  }

  private void halt() {
    job.ifPresent(SearchJob::stop);
    scroller.getDisplay().timerExec(-1, showBusy);
  }

  private void forget() {
    outcome = Optional.empty();
    showOverlays();
  }

  private void close() {
    halt();
    withdrawPick.run();
    link.site()
        .ifPresent(
            site -> {
              site.showOverlays(this, List.of());
              site.showPins(this, List.of());
            });
  }
}
