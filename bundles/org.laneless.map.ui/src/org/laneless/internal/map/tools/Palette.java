package org.laneless.internal.map.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.laneless.internal.editor.MapPoint;
import org.laneless.internal.ui.Icons;
import org.laneless.internal.ui.Theme;
import org.locationtech.jts.geom.Coordinate;

/**
 * The tools, each with a key that chooses it while the map has the focus. It is made of native
 * buttons, since GEF 3.2's palette viewer ignores the theme.
 */
public final class Palette extends EditDomain {
  private final Desk desk;
  private final Composite column;
  private final List<ToolItem> items = new ArrayList<>();
  private final Control map;
  private final Pins pins;
  private boolean overPin;
  private final List<Runnable> choices = new ArrayList<>();

  public Palette(Composite column, Desk desk, Control map) {
    this.column = column;
    GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 0).applyTo(column);
    this.desk = desk;
    this.map = map;
    pins = new Pins(desk);
    add("Select", 's', "Select, move and reshape", SelectTool::new);
    add("Pan", 'p', "Drag the map", PanTool::new);
    add("Node", 'n', "Add a node or a bend point", PointTool::node);
    add("Way", 'w', "Draw a road", on -> new LineTool(on, false));
    add("Zone", 'z', "Add a place where trips start and end", PointTool::zone);
    add("Area", 'a', "Draw a polygon, such as a zone's boundary", on -> new LineTool(on, true));
    add("Connector", 'c', "Join a zone to a road", ConnectorTool::new);
    add("Split", 'x', "Split a way in two", PointTool::split);
    add("Signal", 'l', "Add or remove a traffic light", PointTool::signal);
    add("Turn ban", 't', "Ban a turn at a junction", TurnBanTool::new);
    // What was drawn on a network without coordinates could never join the rest of it.
    desk.canvas()
        .addListener(
            () ->
                items.stream()
                    .skip(1)
                    .forEach(item -> item.setEnabled(!desk.canvas().lacksCoordinates())));
  }

  @Override
  public void loadDefaultTool() {
    // EditDomain's constructor calls this before there are any choices.
    if (getActiveTool() == null) {
      super.loadDefaultTool();
    } else {
      choices.get(0).run();
    }
  }

  public Pins pins() {
    return pins;
  }

  /** Returns what withdraws the request. */
  public Runnable askForClick(String hint, Consumer<Optional<MapPoint>> answer) {
    MapTool tool = new ClickTool(desk, hint, answer);
    items.forEach(item -> mark(item, false));
    setActiveTool(tool);
    map.setFocus();
    return () -> {
      if (!map.isDisposed() && getActiveTool() == tool) {
        loadDefaultTool();
      }
    };
  }

  /** A pin lies above the map, so it takes the mouse before any tool. */
  @Override
  public void mouseDown(MouseEvent event, EditPartViewer viewer) {
    if (event.button == 1) {
      pins.grab(new Coordinate(event.x, event.y));
    }
    if (!pins.isDragging()) {
      super.mouseDown(event, viewer);
    }
  }

  @Override
  public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
    if (pins.isDragging()) {
      pins.drag(new Coordinate(event.x, event.y));
    } else {
      super.mouseDrag(event, viewer);
    }
  }

  @Override
  public void mouseUp(MouseEvent event, EditPartViewer viewer) {
    if (pins.isDragging()) {
      pins.drop();
    } else {
      super.mouseUp(event, viewer);
    }
  }

  @Override
  public void mouseMove(MouseEvent event, EditPartViewer viewer) {
    boolean wasOverPin = overPin;
    overPin = pins.at(new Coordinate(event.x, event.y)).isPresent();
    if (overPin) {
      desk.part().hover(Optional.empty());
      viewer.setCursor(map.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
      return;
    }
    if (wasOverPin && getActiveTool() instanceof MapTool tool) {
      tool.restoreCursor();
    }
    super.mouseMove(event, viewer);
  }

  /** The dark theme's style sheet gives a pressed button the colour of all the others. */
  private static void mark(ToolItem item, boolean chosen) {
    item.setSelection(chosen);
    if (Theme.isDark()) {
      Color colour = chosen ? new Color(24, 84, 160) : item.getParent().getBackground();
      item.setBackground(colour);
      item.setData("style", chosen ? "background-color: rgb(24,84,160)" : null);
    }
  }

  private void add(String name, char key, String description, Function<Desk, MapTool> tool) {
    // A bar for each, since GTK centres the labels of a vertical one.
    ToolItem item = new ToolItem(new ToolBar(column, SWT.FLAT | SWT.RIGHT), SWT.RADIO);
    items.add(item);
    String file = name.toLowerCase(Locale.ROOT).replace(' ', '-');
    Image icon = Icons.descriptor(Palette.class, file).createImage();
    item.setText(name);
    item.setImage(icon);
    item.setToolTipText(description + " (" + Character.toUpperCase(key) + ")");
    Runnable choose =
        () -> {
          items.forEach(each -> mark(each, each == item));
          setActiveTool(tool.apply(desk));
        };
    choices.add(choose);
    item.addListener(SWT.Dispose, event -> icon.dispose());
    item.addListener(
        SWT.Selection,
        event -> {
          if (item.getSelection()) {
            choose.run();
            map.setFocus();
          }
        });
    map.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == key
              && item.isEnabled()
              && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
            choose.run();
          }
        });
  }
}
