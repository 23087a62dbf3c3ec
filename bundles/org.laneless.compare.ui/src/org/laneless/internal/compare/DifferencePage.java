package org.laneless.internal.compare;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.compare.maps.LinkFinder;
import org.laneless.internal.compare.maps.LinkedMaps;
import org.laneless.internal.compare.maps.RunMap;
import org.laneless.internal.core.analysis.Difference;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.core.results.RunResult;
import org.laneless.internal.panels.form.Buttons;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.render.DifferenceOverlay;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.report.StreetNames;
import org.laneless.internal.ui.Errand;

/** B against A: a map, and a table of the streets or the links that change. */
final class DifferencePage implements ComparisonPage {
  /** What takes long, and does not depend on the class or the threshold. */
  private record Matched(
      Difference difference,
      StreetNames streets,
      MapScene scene,
      LinkFinder finder,
      double usualThreshold) {}

  private record Drawn(ChangeTables.Listing listing, RunMap map) {}

  private final Errand work = new Errand();
  private final Combo vehicleClass;
  private final Text threshold;
  private final Button everyLink;
  private final Label count;
  private final SashForm split;
  private final LinkedMaps map;
  private final ChangeTables tables;
  private Optional<Matched> matched = Optional.empty();

  private boolean thresholdTyped;

  DifferencePage(Composite area) {
    Composite bar = Controls.bar(area);
    vehicleClass = Controls.choice(bar, "Class", this::draw);
    threshold = Controls.limit(bar, "  Changes from", "", this::thresholdChanged);
    everyLink = Buttons.check(bar);
    everyLink.setText("Every link");
    everyLink.setToolTipText(
        "A row for each stretch and direction, in place of one for each street");
    everyLink.addListener(SWT.Selection, event -> regroup());
    split = Controls.split(area);
    map = new LinkedMaps(split, 1);
    map.addButtons(bar);
    count = new Label(bar, SWT.NONE);
    Ink.paint(count, Ink.quiet());
    tables = new ChangeTables(split, row -> point(row, true));
    split.setWeights(45, 55);

    map.onClick(
        row -> {
          tables.select(row);
          point(row, false);
        });
    area.addListener(SWT.Dispose, event -> work.stop());
  }

  @Override
  public void show(Comparison comparison) {
    matched = Optional.empty();
    map.mark(new double[0]);
    Controls.offerClasses(vehicleClass, comparison.classNames());
    if (comparison.runs().size() < 2) {
      work.stop();
      say("A difference needs two runs. Add one with Runs, above.");
    } else {
      // The panes keep their sizes, or the page would jump with each choice of a run.
      clear("Matching the links of A and B…");
      work.start("Matching the links", progress -> match(comparison), this::adopt, this::say);
    }
  }

  private static Matched match(Comparison comparison) {
    RunResult b = comparison.results().get(1);
    Difference difference = Difference.of(comparison.results().get(0), b);
    ComparedRun ground = comparison.runs().get(b.hasShapes() ? 1 : 0);
    MapScene scene = ground.scene();
    return new Matched(
        difference,
        StreetNames.of(difference),
        scene,
        new LinkFinder(
            difference.size(), difference::shape, scene.projection(), b.leftHandTraffic()),
        DifferenceOverlay.usualThreshold(difference));
  }

  private void adopt(Matched found) {
    matched = Optional.of(found);
    if (!thresholdTyped) {
      threshold.setText(Numbers.text(found.usualThreshold));
      thresholdTyped = false;
    }
    draw();
  }

  private void thresholdChanged() {
    thresholdTyped = true;
    draw();
  }

  private void clear(String sentence) {
    map.say(sentence);
    tables.clear();
    caption();
  }

  private void say(String sentence) {
    clear(sentence);
    split.setMaximizedControl(map.control());
  }

  private void draw() {
    String className = Controls.className(vehicleClass);
    double least = Controls.limit(threshold);
    matched.ifPresent(
        found ->
            work.start(
                "Drawing the changes",
                progress ->
                    draw(
                        found, new ChangedLinks(found.difference, found.streets, className, least)),
                this::display,
                this::say));
  }

  private static Drawn draw(Matched found, ChangedLinks links) {
    Difference difference = found.difference;
    String name = difference.b().name() + " against " + difference.a().name();
    return new Drawn(
        ChangeTables.Listing.of(links),
        new RunMap(
            name,
            name,
            found.scene,
            difference.b().credit(),
            new DifferenceOverlay(difference, links.className(), links.leastChange()),
            found.finder,
            links::has,
            links::tip));
  }

  private void display(Drawn drawn) {
    split.setMaximizedControl(drawn.map.scene().bounds().isNull() ? tables.control() : null);
    map.show(List.of(drawn.map));
    tables.show(drawn.listing);
    caption();
  }

  private void regroup() {
    tables.listEveryLink(everyLink.getSelection());
    caption();
  }

  private void caption() {
    count.setText(tables.caption());
    count.requestLayout();
  }

  private void point(int row, boolean zoom) {
    matched.ifPresent(
        found -> {
          map.mark(found.difference.shape(row));
          if (zoom) {
            map.reveal(found.difference.shape(row));
          }
        });
  }

  @Override
  public void offerExports(IMenuManager menu) {
    if (matched.isPresent()) {
      map.offerPictures(menu);
      tables.offerExports(menu);
    }
  }
}
