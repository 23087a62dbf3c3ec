package org.laneless.internal.panels.preferences;

import java.awt.Color;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.render.MapStyle.Key;
import org.laneless.internal.ui.Theme;

/** The colours and widths of the map. Only those that differ from the defaults are stored. */
public final class StylePage extends PreferencePage implements IWorkbenchPreferencePage {
  private final MapStyle standard = new MapStyle(Theme.isDark(), Map.of(), Map.of());
  private final Map<String, ColorSelector> colours = new HashMap<>();

  /** In tenths of a pixel. */
  private final Map<String, Spinner> widths = new HashMap<>();

  @Override
  public void init(IWorkbench workbench) {
    setDescription(
        "Colours for the "
            + (standard.dark() ? "dark" : "light")
            + " theme, and widths in pixels. Roads grow with the zoom.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 0, 8, 0)
        .spacing(24, 0)
        .applyTo(area);
    createColumn(area, true);
    createColumn(area, false);
    show(MapPreferences.style());
    return area;
  }

  @Override
  protected void performDefaults() {
    show(standard);
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    Map<String, Color> ownColours = new HashMap<>();
    Map<String, Double> ownWidths = new HashMap<>();
    colours.forEach(
        (id, selector) -> {
          RGB rgb = selector.getColorValue();
          ownColours.put(id, new Color(rgb.red, rgb.green, rgb.blue));
          ownColours.remove(id, standard.colour(id));
        });
    widths.forEach(
        (id, spinner) -> {
          ownWidths.put(id, spinner.getSelection() / 10.0);
          ownWidths.remove(id, standard.width(id));
        });
    MapPreferences.setStyle(new MapStyle(standard.dark(), ownColours, ownWidths));
    return true;
  }

  private void createColumn(Composite parent, boolean withWidth) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(withWidth ? 3 : 2).spacing(6, 2).applyTo(column);
    GridDataFactory.fillDefaults().applyTo(column);
    for (Key key : MapStyle.KEYS) {
      if (key.hasWidth() == withWidth) {
        new Label(column, SWT.NONE).setText(key.label());
        colours.put(key.id(), new ColorSelector(column));
        if (withWidth) {
          Spinner spinner = new Spinner(column, SWT.BORDER);
          spinner.setValues(10, 5, 200, 1, 2, 10);
          spinner.setToolTipText("Width in pixels");
          widths.put(key.id(), spinner);
        }
      }
    }
  }

  private void show(MapStyle style) {
    colours.forEach(
        (id, selector) -> {
          Color colour = style.colour(id);
          selector.setColorValue(new RGB(colour.getRed(), colour.getGreen(), colour.getBlue()));
        });
    widths.forEach((id, spinner) -> spinner.setSelection((int) Math.round(10 * style.width(id))));
  }
}
