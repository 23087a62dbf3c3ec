package org.laneless.internal.panels.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.laneless.model.Network;
import org.laneless.model.VehicleClass;

/**
 * The widgets that hold one parameter's text.
 *
 * @param follow brings what it offers up to date with the map
 */
record ParameterField(
    Control control, Supplier<String> read, Consumer<String> write, Consumer<Network> follow) {

  static ParameterField line(Composite parent, String preset, Runnable changed) {
    Text text = new Text(parent, SWT.BORDER);
    text.addListener(SWT.Modify, event -> changed.run());
    text.setMessage(preset);
    return new ParameterField(text, text::getText, text::setText, network -> {});
  }

  static ParameterField flag(Composite parent, Runnable changed) {
    Button check = Buttons.check(parent);
    check.addListener(SWT.Selection, event -> changed.run());
    return new ParameterField(
        check,
        () -> Boolean.toString(check.getSelection()),
        text -> check.setSelection(Boolean.parseBoolean(text)),
        network -> {});
  }

  /** A word such as to-facility is shown with spaces, and read as the command line has it. */
  static ParameterField choice(Composite parent, List<String> words, Runnable changed) {
    return listed(
        parent,
        words,
        network -> words,
        word -> word.matches("[a-z]+(-[a-z]+)+") ? word.replace('-', ' ') : word,
        changed);
  }

  static ParameterField vehicleClass(Composite parent, Runnable changed) {
    return listed(
        parent,
        List.of(),
        network -> network.getVehicleClasses().stream().map(VehicleClass::getName).toList(),
        UnaryOperator.identity(),
        changed);
  }

  private static ParameterField listed(
      Composite parent,
      List<String> first,
      Function<Network, List<String>> words,
      UnaryOperator<String> shown,
      Runnable changed) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    Form.ignoreWheel(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
    WordList list = new WordList(combo, shown, new ArrayList<>());
    list.offer(first);
    return new ParameterField(
        combo, list::chosen, list::select, network -> list.offer(words.apply(network)));
  }

  private record WordList(Combo combo, UnaryOperator<String> shown, List<String> words) {
    String chosen() {
      int index = combo.getSelectionIndex();
      return index < 0 ? "" : words.get(index);
    }

    void offer(List<String> now) {
      if (!now.equals(words)) {
        String chosen = chosen();
        words.clear();
        words.addAll(now);
        combo.setItems(now.stream().map(shown).toArray(String[]::new));
        select(chosen);
      }
    }

    /** A word that is not on offer stays, so that it is refused and not silently replaced. */
    void select(String word) {
      if (!word.isEmpty() && !words.contains(word)) {
        words.add(word);
        combo.add(word);
      }
      combo.select(Math.max(0, words.indexOf(word.isEmpty() ? "car" : word)));
    }
  }
}
