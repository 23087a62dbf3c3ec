package org.laneless.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.laneless.api.problem.Solution;
import org.laneless.internal.core.Warnings;
import org.laneless.internal.core.compile.RoadGraph;
import org.laneless.internal.core.problem.Solved;
import org.laneless.internal.graph.Progress;
import org.laneless.internal.render.Figures;
import org.laneless.internal.render.Fonts;
import org.laneless.internal.render.MapExport;
import org.laneless.internal.render.MapFrame;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.render.RunScenes;
import org.laneless.internal.render.SolutionOverlay;
import org.laneless.internal.render.Viewport;
import org.locationtech.jts.geom.Envelope;

/** The pictures and the page of a solution. */
final class SolutionReport {

  private static final int KEY_WIDTH = 200;
  private static final int MARGIN = 40;
  private static final int MOST_ROWS = 500;

  private SolutionReport() {}

  /** One for each set of link values, or else just one; none of a map without coordinates. */
  static List<byte[]> pictures(Solved solved, Warnings warnings, Progress progress) {
    MapScene scene = MapScene.of(solved.network(), progress);
    if (scene.bounds().isNull() || scene.bounds().getDiameter() == 0) {
      return List.of();
    } else if (!Fonts.areInstalled()) {
      warnings.add("There is no map" + PageMaps.NO_FONTS);
      return List.of();
    }
    List<byte[]> pictures = new ArrayList<>();
    for (int set = 0; set < Math.max(1, solved.solution().linkValues().size()); set++) {
      SolutionOverlay overlay = new SolutionOverlay(solved, set);
      Viewport view = view(overlay.bounds(), scene.bounds());
      MapFrame frame =
          RunScenes.frame(
              scene,
              view,
              MapStyle.LIGHT,
              solved.roads().graph().about().credit(),
              List.of(overlay));
      pictures.add(MapExport.png(frame, progress));
    }
    return pictures;
  }

  /** Shows the answer with some of its surroundings. */
  private static Viewport view(Envelope answer, Envelope map) {
    Envelope bounds = new Envelope(answer.isNull() || answer.getDiameter() == 0 ? map : answer);
    bounds.expandBy(Math.max(0, map.getDiameter() / 20 - bounds.getDiameter()) / 2);
    return PageMaps.view(bounds, KEY_WIDTH, MARGIN);
  }

  static String page(Solved solved, List<byte[]> pictures, List<String> warnings)
      throws IOException {
    RoadGraph.About about = solved.roads().graph().about();
    Html html =
        new Html()
            .begin(solved.problem().name() + (about.name().isBlank() ? "" : ": " + about.name()))
            .element("p", solved.solution().summary());
    if (solved.syntheticDemand()) {
      html.element("p", "note", "The demand is synthetic.");
    }
    pictures.forEach(png -> html.picture(png, "The solution on the map"));
    List<Solution.Table> tables = solved.solution().tables();
    for (int i = 0; i < tables.size(); i++) {
      addTable(html, tables.get(i), SolutionFolder.tableName(i));
    }
    List<List<String>> asked = new ArrayList<>();
    solved.setting().scenario().ifPresent(name -> asked.add(List.of("Scenario", name)));
    solved.arguments().stream()
        .filter(each -> !each.text().isEmpty())
        .forEach(
            each ->
                asked.add(
                    List.of(
                        each.parameter().label(), each.text().replaceAll(",(?=\\S)", ",\u200b"))));
    asked.add(List.of("Plug-in", solved.problem().plugIn()));
    return html.warnings(warnings)
        .markup("<section>")
        .element("h2", "What was asked")
        .table(List.of(Html.Column.text("Parameter"), Html.Column.text("Value")), asked)
        .markup("</section>")
        .end(about.credit());
  }

  private static void addTable(Html html, Solution.Table table, String file) {
    List<Html.Column> columns = new ArrayList<>();
    for (String heading : table.headings()) {
      columns.add(
          SolutionFolder.isNumeric(table, columns.size())
              ? Html.Column.number(heading)
              : Html.Column.text(heading));
    }
    html.markup("<section>").element("h2", table.name());
    if (table.rows().size() > MOST_ROWS) {
      html.element(
          "p",
          "note",
          "The first "
              + MOST_ROWS
              + " of "
              + Figures.of(table.rows().size())
              + " rows. All are in "
              + file
              + ".");
    }
    html.table(
            columns,
            table.rows().stream()
                .limit(MOST_ROWS)
                .map(row -> row.stream().map(SolutionFolder::named).toList())
                .toList())
        .markup("</section>");
  }
}
