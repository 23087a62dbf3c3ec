package org.laneless.internal.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.RootEditPart;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.laneless.model.Element;
import org.laneless.testing.ui.Ui;
import org.laneless.testing.ui.User;

/** A Sirius editor, worked with the mouse and the keyboard from a test's thread. */
record OpenDiagram(DiagramEditor editor) {
  /** Picks out shapes, among those that Sirius has drawn. */
  record Sought(String name, Predicate<DDiagramElement> test) {
    Sought labelled(String label) {
      return new Sought(name + " labelled " + label, test.and(it -> it.getName().equals(label)));
    }
  }

  /** The shapes of one mapping of the viewpoint. */
  static Sought all(String mapping) {
    return new Sought(mapping, it -> it.getDiagramElementMapping().getName().equals(mapping));
  }

  Sought box(String mapping, Element original) {
    return new Sought(
        mapping + " " + original.getId(), all(mapping).test.and(it -> shows(it, original)));
  }

  Sought line(String mapping, Element from, Element to) {
    return new Sought(
        mapping + " from " + from.getId() + " to " + to.getId(),
        all(mapping)
            .test
            .and(
                it ->
                    it instanceof DEdge edge
                        && shows((DDiagramElement) edge.getSourceNode(), from)
                        && shows((DDiagramElement) edge.getTargetNode(), to)));
  }

  private boolean shows(DDiagramElement shown, Element original) {
    return shown != null
        && editor.bridge().excerpt().originals(shown.getTarget()).equals(List.of(original));
  }

  private static DDiagramElement element(EditPart shape) {
    return (DDiagramElement) ((View) shape.getModel()).getElement();
  }

  private Stream<GraphicalEditPart> shapes(Sought sought) {
    return editor.shapes().all().stream()
        .filter(shape -> shape.getFigure().isShowing() && sought.test.test(element(shape)));
  }

  /** On the UI thread. */
  List<DDiagramElement> find(Sought sought) {
    return shapes(sought).map(OpenDiagram::element).toList();
  }

  void awaitCount(int count, Sought sought) {
    Ui.awaitEquals(count + " of " + sought.name, () -> find(sought).size() + " of " + sought.name);
  }

  /** Each shape's kind and label, but for the marks of findings, which come in their own time. */
  List<String> contents() {
    return find(new Sought("any", all("Mark").test.negate())).stream()
        .map(it -> it.getDiagramElementMapping().getName() + " " + it.getName())
        .sorted()
        .toList();
  }

  private GraphicalViewer viewer() {
    return editor.getDiagramGraphicalViewer();
  }

  Control canvas() {
    return viewer().getControl();
  }

  /** A point of the shape that no other covers. */
  Point at(Sought sought) {
    return Ui.find(
        "a free point on " + sought.name,
        () -> {
          viewer().flush();
          return shapes(sought).flatMap(this::freePoints).findFirst();
        });
  }

  private Stream<Point> freePoints(GraphicalEditPart shape) {
    IFigure figure = shape.getFigure();
    List<Point> points = new ArrayList<>();
    if (figure instanceof Connection line) {
      PointList route = line.getPoints();
      for (double share : new double[] {0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
        var from = route.getPoint(route.size() / 2 - 1);
        var step = route.getPoint(route.size() / 2).getDifference(from);
        points.add(onCanvas(figure, from.getTranslated(step.scale(share))));
      }
    } else {
      points.add(onCanvas(figure, figure.getBounds().getCenter()));
    }
    return points.stream().filter(point -> isHit(shape, point));
  }

  /** A shape's style and label are parts of their own. */
  private boolean isHit(EditPart shape, Point point) {
    EditPart part =
        viewer()
            .findObjectAtExcluding(
                new org.eclipse.draw2d.geometry.Point(point),
                List.of(),
                found -> found.getModel() instanceof View && !(found instanceof RootEditPart));
    return part == shape || part.getParent() == shape;
  }

  private static Point onCanvas(IFigure figure, org.eclipse.draw2d.geometry.Point point) {
    figure.translateToAbsolute(point);
    return new Point(point.x, point.y);
  }

  /** The point at a share of the way from one to another, and beyond for a share over one. */
  static Point towards(Point from, Point to, double share) {
    return new Point(
        (int) (from.x + share * (to.x - from.x)), (int) (from.y + share * (to.y - from.y)));
  }

  void click(Point at) {
    User.hover(canvas(), at);
    User.click(canvas(), () -> at);
  }

  void drag(Point from, Point to) {
    User.slowDrag(canvas(), from, to);
  }

  void select(Sought sought) {
    Callable<Boolean> selected =
        () ->
            editor.shapes().selected().size() == 1
                && sought.test.test(element(editor.shapes().selected().get(0)));
    Point at = at(sought);
    // A click on what is selected would start to edit its label.
    if (!Ui.get(selected)) {
      click(at);
    }
    Ui.await("the selection of " + sought.name, selected);
  }

  void use(String tool, Sought... targets) {
    use(tool, Stream.of(targets).map(this::at).toArray(Point[]::new));
  }

  /** Takes a tool from the palette, and clicks with it. */
  void use(String tool, Point... points) {
    PaletteViewer palette = Ui.get(() -> viewer().getEditDomain().getPaletteViewer());
    GraphicalEditPart button =
        Ui.find(
            "the tool " + tool,
            () ->
                palette.getEditPartRegistry().values().stream()
                    .filter(
                        part ->
                            part.getModel() instanceof ToolEntry entry
                                && entry.getLabel().equals(tool))
                    .map(GraphicalEditPart.class::cast)
                    .findFirst());
    Point at =
        Ui.get(() -> onCanvas(button.getFigure(), button.getFigure().getBounds().getCenter()));
    User.hover(palette.getControl(), at);
    User.click(palette.getControl(), () -> at);
    Ui.awaitEquals(tool, () -> palette.getActiveTool().getLabel());
    Stream.of(points).forEach(this::click);
  }

  void delete(Sought sought) {
    select(sought);
    User.press("Delete");
  }

  void retype(Sought sought, String text) {
    select(sought);
    User.press("F2");
    Ui.await("the label's field", () -> Ui.display().getFocusControl() instanceof Text);
    User.press("ctrl+a");
    User.type(text);
    User.press("Return");
  }

  /** Drags the handle at a line's target to another shape. */
  void reconnect(Sought line, Sought target) {
    select(line);
    Point end =
        Ui.get(
            () -> {
              Connection figure = (Connection) editor.shapes().selected().get(0).getFigure();
              return onCanvas(figure, figure.getPoints().getLastPoint());
            });
    drag(end, at(target));
  }

  void chooseInMenu(Sought sought, String item) {
    select(sought);
    User.press("shift+F10");
    User.choose(Ui.get(canvas()::getMenu), item);
  }

  void toggleLayer(String layer) {
    ToolItem layers =
        Ui.find(
            "the button Layers",
            () ->
                Ui.controls(ToolBar.class)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> item.getText().equals("Layers"))
                    .findFirst());
    List<Menu> shown = new ArrayList<>();
    Listener watcher =
        event -> {
          if (event.widget instanceof Menu menu) {
            shown.add(menu);
          }
        };
    Ui.run(() -> Ui.display().addFilter(SWT.Show, watcher));
    try {
      User.click(Ui.get(layers::getParent), () -> User.centre(layers.getBounds()));
      User.choose(Ui.find("the menu of layers", () -> shown.stream().findFirst()), layer);
    } finally {
      Ui.run(() -> Ui.display().removeFilter(SWT.Show, watcher));
    }
  }

  /** The editor is active before it has its shapes, and keys are off until the opening ends. */
  static OpenDiagram await(String kind) {
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    return Ui.find(
        "the " + kind + " diagram",
        () ->
            Optional.ofNullable(Ui.page().getActiveEditor())
                .filter(part -> part instanceof DiagramEditor && part.getTitle().startsWith(kind))
                .filter(part -> keys.isKeyFilterEnabled())
                .map(part -> new OpenDiagram((DiagramEditor) part)));
  }
}
