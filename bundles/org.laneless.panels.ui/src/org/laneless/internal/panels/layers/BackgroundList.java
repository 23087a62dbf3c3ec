package org.laneless.internal.panels.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.laneless.internal.panels.Background;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.panels.form.Form;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Ask;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;
import org.laneless.internal.web.TileSource;

/** The backgrounds on offer, top first, each with its opacity while it is on. */
final class BackgroundList {
  private static final Optional<TileSource> GRID = Optional.empty();

  private final Composite box;
  private final ViewOptions options;
  private final Runnable relayout;
  private final Map<Optional<TileSource>, Integer> percents = new HashMap<>();
  private final Set<Optional<TileSource>> on = new HashSet<>();
  private List<Optional<TileSource>> offered = List.of();
  private boolean tiles = true;

  BackgroundList(Composite box, ViewOptions options, Runnable relayout) {
    this.box = box;
    this.options = options;
    this.relayout = relayout;
    for (Background background : options.backgrounds()) {
      on.add(background.source());
      percents.put(background.source(), (int) Math.round(100 * background.opacity()));
    }
    Runnable listener = this::refresh;
    MapPreferences.addListener(listener);
    box.addDisposeListener(event -> MapPreferences.removeListener(listener));
  }

  void offerTiles(boolean offer) {
    tiles = offer;
    refresh();
  }

  private void refresh() {
    List<Optional<TileSource>> next = new ArrayList<>(List.of(GRID));
    if (tiles) {
      next.add(Optional.of(TileSource.OPENSTREETMAP));
      // A server that the user adds is often an overlay, so it goes above those before it.
      MapPreferences.tileSources().forEach(source -> next.add(1, Optional.of(source)));
    }
    if (next.equals(offered)) {
      return;
    }
    offered = next;
    on.retainAll(offered);
    Arrays.stream(box.getChildren()).forEach(Control::dispose);
    Ink.heading(box, "Background");
    offered.forEach(this::createRow);
    if (tiles) {
      link(box, "Add a tile server…", this::add);
    } else {
      Ink.remark(box, "Map tiles need a network in longitude and latitude.");
    }
    publish();
    relayout.run();
  }

  private void createRow(Optional<TileSource> source) {
    Composite row = new Composite(box, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    Composite opacity = createOpacity(source);
    Button check =
        LayersPanel.check(
            row,
            source.map(TileSource::name).orElse("Grid"),
            on.contains(source),
            ticked -> {
              if (ticked) {
                on.add(source);
              } else {
                on.remove(source);
              }
              Widgets.setShown(opacity, ticked);
              relayout.run();
              publish();
            });
    source.ifPresent(
        server -> {
          check.setToolTipText(LegacyActionTools.escapeMnemonics(server.template()));
          if (server != TileSource.OPENSTREETMAP) {
            link(row, "Remove", () -> remove(server));
          }
        });
  }

  private Composite createOpacity(Optional<TileSource> source) {
    Composite line = new Composite(box, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).indent(14, 0).applyTo(line);
    Scale scale = new Scale(line, SWT.HORIZONTAL);
    Form.ignoreWheel(scale);
    scale.setMinimum(5);
    scale.setToolTipText("Opacity");
    scale.setSelection(percent(source));
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(scale);
    Label figure = new Label(line, SWT.RIGHT);
    figure.setText("100%");
    GridDataFactory.swtDefaults()
        .hint(figure.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(figure);
    figure.setText(percent(source) + "%");
    scale.addListener(
        SWT.Selection,
        event -> {
          percents.put(source, scale.getSelection());
          figure.setText(percent(source) + "%");
          publish();
        });
    Widgets.setShown(line, on.contains(source));
    return line;
  }

  /** The action runs after the click is over, as it may dispose of the link. */
  private void link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + text + "</a>");
    link.addListener(SWT.Selection, event -> Work.later(box, action));
  }

  private int percent(Optional<TileSource> source) {
    return percents.getOrDefault(source, 100);
  }

  private void publish() {
    List<Background> bottomFirst = new ArrayList<>();
    offered.stream()
        .filter(on::contains)
        .forEach(source -> bottomFirst.add(0, new Background(source, percent(source) / 100.0)));
    options.setBackgrounds(bottomFirst);
  }

  private void add() {
    new TileServerDialog(box.getShell())
        .ask()
        .ifPresent(
            source -> {
              on.add(Optional.of(source));
              MapPreferences.setTileSources(
                  Stream.concat(MapPreferences.tileSources().stream(), Stream.of(source)).toList());
            });
  }

  private void remove(TileSource source) {
    String question = "Forget " + source.name() + " and its address?";
    if (Ask.confirm(box.getShell(), "Remove Tile Server", question, "Remove")) {
      MapPreferences.setTileSources(
          MapPreferences.tileSources().stream().filter(other -> !other.equals(source)).toList());
    }
  }
}
