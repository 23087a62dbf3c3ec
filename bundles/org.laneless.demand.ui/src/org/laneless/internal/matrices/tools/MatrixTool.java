package org.laneless.internal.matrices.tools;

import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.laneless.internal.ui.Actions;

/** The tools of the Demand page, in the order of its menu. */
public enum MatrixTool {
  GRAVITY(
      "Gravity Model",
      "Gravity model",
      "Makes synthetic trips from what is in each zone and how far apart the zones are.",
      GravityTool::ask),
  ESTIMATE(
      "Estimate from Counts",
      "Fitted to counts",
      "Adjusts the trips so that the modelled flows come nearer to counted traffic.",
      CountTools::estimate),
  BALANCE(
      "Balance to Totals",
      "Balanced",
      "Scales rows and columns until each zone has the totals that you give (Furness).",
      ZoneTools::balance),
  GROW(
      "Growth Factors",
      "Grown",
      "Multiplies each cell by a factor for its origin and one for its destination.",
      ZoneTools::grow),
  AGGREGATE(
      "Aggregate Zones",
      "Aggregated",
      "Adds up the trips of zones that belong together.",
      ZoneTools::aggregate),
  ADD("Add", "Sum", "Adds the trips of another matrix, cell by cell.", Arithmetic::add),
  SUBTRACT(
      "Subtract",
      "Difference",
      "Takes away the trips of another matrix, cell by cell.",
      Arithmetic::subtract),
  SCALE(
      "Scale",
      "Scaled",
      "Makes every cell larger or smaller by the same proportion.",
      Arithmetic::scale),
  TRANSPOSE(
      "Transpose",
      "Return trips",
      "Turns every trip round, as from the morning's journeys to the evening's.",
      Arithmetic::transpose),
  PEAK_HOUR(
      "Peak-Hour Share",
      "Peak hour",
      "Takes the trips of one hour from those of a whole day.",
      Arithmetic::peakHour),
  SPLIT(
      "Split by Class",
      "Split by class",
      "Shares trips out among the vehicle classes.",
      Arithmetic::split);

  private final String title;
  private final String resultName;
  private final String purpose;
  private final Tool tool;

  MatrixTool(String title, String resultName, String purpose, Tool tool) {
    this.title = title;
    this.resultName = resultName;
    this.purpose = purpose;
    this.tool = tool;
  }

  /** All but the gravity model need trips to start from. */
  public static void fill(IMenuManager menu, Subject subject, Consumer<MatrixTool> open) {
    for (MatrixTool each : values()) {
      if (each == BALANCE || each == ADD) {
        menu.add(new Separator());
      }
      IAction item = Actions.of(each.title + "…", () -> open.accept(each));
      item.setEnabled(each == GRAVITY || !subject.classes().isEmpty());
      menu.add(item);
    }
  }

  /** Ends by naming the set that has the result. */
  public void open(Shell parent, Subject subject, Consumer<String> showSet) {
    boolean needsRoutes = this == GRAVITY || this == ESTIMATE;
    if (!needsRoutes || Connecting.offer(parent, title, subject.site())) {
      new ToolDialog(parent, this, subject, showSet).open();
    }
  }

  String title() {
    return title;
  }

  String resultName() {
    return resultName;
  }

  String purpose() {
    return purpose;
  }

  Tool tool() {
    return tool;
  }

  /** These leave little of the trips that were there. */
  boolean prefersNewSet() {
    return this == GRAVITY || this == ESTIMATE || this == AGGREGATE;
  }
}
