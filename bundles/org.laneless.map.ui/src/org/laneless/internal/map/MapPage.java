package org.laneless.internal.map;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.laneless.internal.editor.MapPoint;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.map.canvas.MapCanvas;
import org.laneless.internal.map.commands.MapMenus;
import org.laneless.internal.map.parts.MapPart;
import org.laneless.internal.map.tools.Desk;
import org.laneless.internal.map.tools.Navigation;
import org.laneless.internal.map.tools.Palette;
import org.laneless.internal.panels.ViewOptions;
import org.laneless.internal.ui.Drags;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Coordinate;

/** The editor's first tab: the palette, and the GEF viewer beside it. */
final class MapPage {
  private final Composite control;
  private final Canvas map;
  private final Desk desk;
  private final Palette palette;
  private final StatusLine status;

  MapPage(Composite parent, MapSite site, IEditorSite editorSite, ViewOptions options) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
    // It scrolls, or in a low window it would push the foot of the map out of sight.
    ScrolledComposite side = new ScrolledComposite(control, SWT.V_SCROLL);
    Composite tools = new Composite(side, SWT.NONE);
    tools.setBackgroundMode(SWT.INHERIT_FORCE);
    side.setContent(tools);
    side.setExpandHorizontal(true);
    side.setExpandVertical(true);
    // Draw2d paints outside paint events on any other canvas, which GTK 3 does not show.
    map = new Canvas(control, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(map);
    Drags.endAtRelease(map);

    MapCanvas canvas = new MapCanvas(map, site.document(), options);
    MapPart part = new MapPart(canvas);
    status =
        new StatusLine(
            editorSite.getActionBars().getStatusLineManager(),
            canvas,
            site.document().network(),
            map);
    desk =
        new Desk(
            site,
            canvas,
            part,
            status::setHint,
            () -> status.pointer().orElse(canvas.camera().centre()));

    GraphicalViewer viewer =
        new GraphicalViewerImpl() {
          /**
           * The usual root would load ICU's number formats, for a zoom that the map does not use.
           */
          @Override
          protected void createDefaultRoot() {
            setRootEditPart(new SimpleRootEditPart());
          }
        };
    viewer.setControl(map);
    part.setModel(site.document().network());
    viewer.setContents(part);
    palette = new Palette(tools, desk, map);
    Point size = tools.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    side.setMinHeight(size.y);
    GridDataFactory.fillDefaults().hint(size.x, 1).applyTo(side);
    palette.addViewer(viewer);
    palette.loadDefaultTool();
    new Navigation(desk, map);
    MapMenus.install(editorSite, map);
  }

  Control control() {
    return control;
  }

  Desk desk() {
    return desk;
  }

  Palette palette() {
    return palette;
  }

  void watchClicks(Consumer<MapPoint> watcher) {
    map.addListener(
        SWT.MouseDown, event -> watcher.accept(desk.point(new Coordinate(event.x, event.y))));
  }

  void setFocus() {
    map.setFocus();
  }

  void showSelection(List<Element> selection) {
    desk.canvas().setSelection(selection);
    desk.part().showSelection(selection);
    status.setSelection(selection);
  }
}
