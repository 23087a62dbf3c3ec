package org.laneless.internal.panels.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.laneless.api.Parameter;
import org.laneless.api.Parameter.Kind;
import org.laneless.internal.core.extension.Values;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.editor.Pin;
import org.laneless.internal.ui.Widgets;

/**
 * The form that a contribution's parameters make. It gives and takes texts by parameter id, as the
 * command line has them.
 */
public final class ParameterFields {
  /** More would hide the map. */
  private static final int MOST_PINS = 60;

  private record Line(Parameter<?> parameter, ParameterField field, Label note) {}

  private final Composite grid;
  private final Runnable changed;
  private final Picking picking;
  private final List<Line> lines = new ArrayList<>();
  private final List<PickField> picked = new ArrayList<>();
  private boolean filling;
  private boolean pinsShown = true;

  /**
   * The caller gives {@link #control} its layout data.
   *
   * @param changed hears of each change that the user makes, which may also change the height
   */
  public ParameterFields(Composite parent, Runnable changed) {
    this.changed = changed;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .spacing(Form.GAP, 3)
        .applyTo(grid);
    picking = new Picking(grid, this::className, this::roadsRead);
    grid.addListener(SWT.Dispose, event -> leaveMap());
  }

  public Control control() {
    return grid;
  }

  /** Replaces the fields. A parameter without a text shows its default. */
  public void show(List<Parameter<?>> parameters, Map<String, String> texts) {
    Stream.of(grid.getChildren()).forEach(Control::dispose);
    lines.clear();
    picked.clear();
    filling = true;
    for (Parameter<?> parameter : parameters) {
      Line line = add(parameter);
      picking.site().ifPresent(site -> line.field.follow().accept(site.document().network()));
      line.field.write().accept(texts.getOrDefault(parameter.id(), preset(parameter)));
      lines.add(line);
    }
    filling = false;
    showPins(true);
    grid.requestLayout();
  }

  /** In the parameters' order. An empty field is left out, unless it is for text. */
  public Map<String, String> texts() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Line line : lines) {
      String text = line.field.read().get();
      if (line.parameter.kind() == Kind.TEXT) {
        texts.put(line.parameter.id(), text);
      } else if (!text.isBlank()) {
        texts.put(line.parameter.id(), text.strip());
      }
    }
    return texts;
  }

  /** The map with the classes, scenarios and things to pick. Call it again after each edit. */
  public void follow(Optional<MapSite> site) {
    if (!site.equals(picking.site())) {
      leaveMap();
    }
    picking.follow(site);
    site.ifPresent(
        map -> lines.forEach(line -> line.field.follow().accept(map.document().network())));
    updatePins();
  }

  /** Says under each field what is wrong with it, as far as its text tells. True if nothing is. */
  public boolean check() {
    boolean fine = true;
    for (Line line : lines) {
      Optional<String> wrong = Values.problem(line.parameter, line.field.read().get());
      say(line, wrong.orElse(""));
      fine &= wrong.isEmpty();
    }
    return fine;
  }

  /** On a large map the first click takes a moment to reach its field. This waits for it. */
  public void afterPicks(Runnable action) {
    picking.afterWaitingPicks(action);
  }

  public void stopPicking() {
    picked.forEach(PickField::stopPicking);
  }

  /** Hidden pins come back as soon as the user changes a field or starts to pick. */
  public void showPins(boolean shown) {
    pinsShown = shown;
    if (!shown) {
      stopPicking();
    }
    updatePins();
  }

  /** 1e-6 for Java's 1.0E-6. */
  private static String preset(Parameter<?> parameter) {
    return parameter.kind() == Kind.NUMBER
        ? parameter.preset().replaceFirst("(\\.0)?E", "e")
        : parameter.preset();
  }

  private Line add(Parameter<?> parameter) {
    Kind kind = parameter.kind();
    boolean wide =
        switch (kind) {
          case FLAG, PLACE, PLACES, ZONES, LINKS, SCENARIO_AMOUNTS -> true;
          default -> false;
        };
    GridDataFactory cell =
        GridDataFactory.swtDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(60, SWT.DEFAULT)
            .span(wide ? 2 : 1, 1);
    String words = LegacyActionTools.escapeMnemonics(parameter.label());
    String help = LegacyActionTools.escapeMnemonics(parameter.help());
    Label label = new Label(grid, SWT.WRAP);
    label.setText(words);
    label.setToolTipText(help);
    cell.copy().indent(0, wide ? 3 : 0).applyTo(label);
    ParameterField field = create(parameter, label);
    if (field.control() instanceof Button check) {
      check.setText(words);
      label.dispose();
    }
    field.control().setToolTipText(help);
    Widgets.name(field.control(), parameter.label());
    cell.applyTo(field.control());
    Label note = new Label(grid, SWT.WRAP);
    Ink.paint(note, Ink.refusal());
    cell.span(2, 1).exclude(true).applyTo(note);
    return new Line(parameter, field, note);
  }

  private ParameterField create(Parameter<?> parameter, Label label) {
    Runnable edited = () -> note(parameter, "");
    return switch (parameter.kind()) {
      case NUMBER, WHOLE_NUMBER -> ParameterField.line(grid, preset(parameter), edited);
      case TEXT -> ParameterField.line(grid, "", edited);
      case FLAG -> ParameterField.flag(grid, edited);
      case CHOICE -> ParameterField.choice(grid, parameter.choices(), edited);
      case VEHICLE_CLASS -> ParameterField.vehicleClass(grid, edited);
      case SCENARIO_AMOUNTS -> AmountsField.in(grid, edited);
      case PLACE, PLACES, ZONES, LINKS -> {
        PickField field =
            new PickField(label, parameter, picking, edited, words -> note(parameter, words));
        picked.add(field);
        yield field.field();
      }
    };
  }

  private void note(Parameter<?> parameter, String words) {
    if (!filling) {
      lines.stream().filter(line -> line.parameter == parameter).forEach(line -> say(line, words));
      showPins(true);
      changed.run();
    }
  }

  private static void say(Line line, String words) {
    String escaped = LegacyActionTools.escapeMnemonics(words);
    if (!escaped.equals(line.note.getText())) {
      line.note.setText(escaped);
      Widgets.setShown(line.note, !words.isEmpty());
    }
  }

  private String className() {
    return lines.stream()
        .filter(line -> line.parameter.kind() == Kind.VEHICLE_CLASS)
        .map(line -> line.field.read().get())
        .findFirst()
        .orElse("");
  }

  private void roadsRead(String failure) {
    if (!failure.isEmpty()) {
      picked.stream().findFirst().ifPresent(field -> field.refuse(failure));
    }
    updatePins();
  }

  private void updatePins() {
    List<Pin> pins = new ArrayList<>();
    int letter = 0;
    for (PickField field : pinsShown ? picked : List.<PickField>of()) {
      int count = field.items().size();
      if (count > 0 && count <= MOST_PINS) {
        picking.prepare();
        int first = letter;
        picking.latest().ifPresent(map -> pins.addAll(field.pins(map, first)));
        letter += count;
      }
    }
    picking.site().ifPresent(site -> site.showPins(this, pins));
  }

  private void leaveMap() {
    stopPicking();
    picking.site().ifPresent(site -> site.showPins(this, List.of()));
  }
}
