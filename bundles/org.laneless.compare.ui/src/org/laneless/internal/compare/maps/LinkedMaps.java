package org.laneless.internal.compare.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.laneless.internal.editor.canvas.Camera;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.render.KeyStrip;
import org.laneless.internal.render.MapScene;
import org.laneless.internal.render.Overlay;
import org.laneless.internal.render.Projection;
import org.laneless.internal.ui.Actions;
import org.laneless.internal.ui.AwtPaint;
import org.laneless.internal.ui.Drags;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.Work;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A row of maps of one size with one camera, so that they pan and zoom together. */
public final class LinkedMaps {
  private static final int CLICK_PIXELS = 4;
  private static final int KEY_PIXELS = 24;

  private final Composite whole;
  private final Composite row;
  private final Canvas key;
  private final List<MapPane> panes = new ArrayList<>();
  private Projection projection = Projection.WEB_MERCATOR;
  private Camera camera = new Camera(projection, this::refresh);
  private Envelope bounds = new Envelope();
  private Coordinate grip = new Coordinate();
  private boolean dragged;
  private IntConsumer onClick = link -> {};

  public LinkedMaps(Composite parent, int most) {
    whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
    row = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
    key = new Canvas(whole, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, KEY_PIXELS).applyTo(key);
    whole.addListener(
        SWT.Resize, event -> ((GridData) key.getLayoutData()).heightHint = KEY_PIXELS);
    key.addListener(SWT.Paint, event -> paintKey(event.gc));
    GridLayoutFactory.fillDefaults().numColumns(most).equalWidth(true).spacing(4, 0).applyTo(row);
    for (int i = 0; i < most; i++) {
      MapPane pane = new MapPane(row, () -> camera);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(pane.canvas());
      panes.add(pane);
      listen(pane);
    }
    panes.get(0).canvas().addListener(SWT.Resize, event -> resize());
    Runnable restyle = this::refresh;
    MapPreferences.addListener(restyle);
    row.addListener(SWT.Dispose, event -> MapPreferences.removeListener(restyle));
  }

  public Control control() {
    return whole;
  }

  /** Told of the link under a click that is no drag. */
  public void onClick(IntConsumer listener) {
    onClick = listener;
  }

  /** Keeps the view, unless the maps are of another place. */
  public void show(List<RunMap> maps) {
    use(maps.size());
    List<MapScene> drawable =
        maps.stream().map(RunMap::scene).filter(scene -> !scene.bounds().isNull()).toList();
    Projection kind = drawable.stream().map(MapScene::projection).findFirst().orElse(projection);
    Envelope before = bounds;
    bounds = new Envelope();
    for (int i = 0; i < maps.size(); i++) {
      MapScene scene = maps.get(i).scene();
      if (scene.bounds().isNull()) {
        panes.get(i).say("This run has no coordinates to draw.");
      } else {
        panes.get(i).show(maps.get(i));
        bounds.expandToInclude(scene.bounds());
      }
    }
    if (kind != projection || !before.intersects(bounds)) {
      projection = kind;
      camera = new Camera(kind, this::refresh);
      resize();
      fit();
    }
    refresh();
  }

  /** Shows a sentence in place of the maps. */
  public void say(String sentence) {
    use(1);
    panes.get(0).say(sentence);
    key.redraw();
  }

  /** Marks a line in the network's coordinates, or nothing if it is empty. */
  public void mark(double[] shape) {
    panes.forEach(pane -> pane.mark(shape));
  }

  /** Zooms to a line, with room around it. */
  public void reveal(double[] shape) {
    Envelope box = LinkFinder.extent(shape);
    box.expandBy(2 * box.maxExtent());
    camera.show(box);
  }

  /** Adds the buttons that zoom. */
  public void addButtons(Composite bar) {
    ToolBar tools = new ToolBar(bar, SWT.FLAT);
    addButton(tools, "zoom-in", "Zoom In", () -> camera.zoom(Camera.ZOOM_STEP, camera.centre()));
    addButton(
        tools, "zoom-out", "Zoom Out", () -> camera.zoom(1 / Camera.ZOOM_STEP, camera.centre()));
    addButton(tools, "fit", "Whole Map", this::fit);
  }

  private static void addButton(ToolBar tools, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(tools, SWT.PUSH);
    item.setImage(Icons.image(icon, tools));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private void fit() {
    camera.fit(bounds);
  }

  /** Adds an item that saves each map. */
  public void offerPictures(IMenuManager menu) {
    for (MapPane pane : panes) {
      pane.map()
          .ifPresent(
              map -> {
                String name = LegacyActionTools.escapeMnemonics(map.name());
                menu.add(Actions.of("Map of " + name + " as Picture…", pane::save));
              });
    }
  }

  private void use(int count) {
    ((GridLayout) row.getLayout()).numColumns = count;
    for (int i = count; i < panes.size(); i++) {
      panes.get(i).say("");
    }
    for (int i = 0; i < panes.size(); i++) {
      panes.get(i).canvas().setVisible(i < count);
      ((GridData) panes.get(i).canvas().getLayoutData()).exclude = i >= count;
    }
    row.layout();
  }

  private void resize() {
    Point size = panes.get(0).canvas().getSize();
    camera.resize(size.x, size.y);
  }

  private void refresh() {
    panes.forEach(MapPane::refresh);
    key.redraw();
  }

  private void paintKey(GC gc) {
    List<Overlay> overlays =
        panes.stream().flatMap(pane -> pane.map().stream()).map(RunMap::overlay).toList();
    AwtPaint.paint(
        key,
        gc,
        g ->
            fitKey(
                KeyStrip.paint(
                    g, key.getSize().x, overlays, camera.viewport(), MapPreferences.style())));
  }

  private void fitKey(int heightPixels) {
    GridData place = (GridData) key.getLayoutData();
    // A new height changes the zoom and so the key, which could go on for ever if it shrank too.
    if (heightPixels > place.heightHint) {
      place.heightHint = heightPixels;
      Work.later(whole, whole::layout);
    }
  }

  private void listen(MapPane pane) {
    Canvas canvas = pane.canvas();
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          canvas.setFocus();
          grip = new Coordinate(event.x, event.y);
          dragged = false;
        });
    canvas.addListener(SWT.MouseMove, this::drag);
    Drags.endAtRelease(canvas);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && !dragged) {
            pane.linkAt(event).ifPresent(onClick);
          }
        });
    canvas.addListener(SWT.MouseWheel, event -> camera.wheel(event));
    canvas.addListener(SWT.KeyDown, event -> camera.key(event));
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.MenuDetect, event -> event.doit = pane.map().isPresent());
    MenuManager menu = new MenuManager();
    menu.add(Actions.of("&Whole Map", this::fit));
    menu.add(Actions.of("&Save Map as Picture…", pane::save));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  private void drag(Event event) {
    Coordinate at = new Coordinate(event.x, event.y);
    if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0
        && (dragged || at.distance(grip) > CLICK_PIXELS)) {
      dragged = true;
      camera.pan(at.x - grip.x, at.y - grip.y);
      grip = at;
    }
  }
}
