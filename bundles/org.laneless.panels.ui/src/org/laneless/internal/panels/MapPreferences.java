package org.laneless.internal.panels;

import java.awt.Color;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.laneless.internal.core.InputException;
import org.laneless.internal.render.MapStyle;
import org.laneless.internal.ui.Theme;
import org.laneless.internal.ui.Work;
import org.laneless.internal.web.Overpass;
import org.laneless.internal.web.TileSource;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The user's choices for all maps. They change, and listeners hear of it, on the UI thread. */
public final class MapPreferences {
  private static final String OVERPASS = "overpass";
  private static final List<String> KEYS = MapStyle.KEYS.stream().map(MapStyle.Key::id).toList();
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private MapPreferences() {}

  public static MapStyle style() {
    Map<String, Color> colours = new HashMap<>();
    Map<String, Double> widths = new HashMap<>();
    for (String key : KEYS) {
      int rgb = colourNode().getInt(key, -1);
      if (rgb >= 0) {
        colours.put(key, new Color(rgb));
      }
      double width = root().node("widths").getDouble(key, 0);
      if (width > 0 && Double.isFinite(width)) {
        widths.put(key, width);
      }
    }
    return new MapStyle(Theme.isDark(), colours, widths);
  }

  public static void setStyle(MapStyle style) {
    for (String key : KEYS) {
      Color colour = style.colours().get(key);
      put(colourNode(), key, colour == null ? null : colour.getRGB() & 0xffffff);
      put(root().node("widths"), key, style.widths().get(key));
    }
    save();
  }

  public static URI overpassEndpoint() {
    return URI.create(root().get(OVERPASS, Overpass.DEFAULT_ENDPOINT.toString()));
  }

  public static void setOverpassEndpoint(URI endpoint) {
    put(root(), OVERPASS, endpoint.equals(Overpass.DEFAULT_ENDPOINT) ? null : endpoint);
    save();
  }

  /** The servers that the user has added. */
  public static List<TileSource> tileSources() {
    Preferences tiles = root().node("tiles");
    List<TileSource> sources = new ArrayList<>();
    for (int i = 0; i < tiles.getInt("count", 0); i++) {
      try {
        sources.add(
            TileSource.of(
                tiles.get("name" + i, ""),
                tiles.get("address" + i, ""),
                tiles.get("credit" + i, "")));
      } catch (InputException problem) {
        ILog.of(MapPreferences.class).warn("A stored tile server is left out", problem);
      }
    }
    return sources;
  }

  public static void setTileSources(List<TileSource> sources) {
    Preferences tiles = root().node("tiles");
    for (int i = 0; i < Math.max(sources.size(), tiles.getInt("count", 0)); i++) {
      TileSource source = i < sources.size() ? sources.get(i) : null;
      put(tiles, "name" + i, source == null ? null : source.name());
      put(tiles, "address" + i, source == null ? null : source.template());
      put(tiles, "credit" + i, source == null ? null : source.credit());
    }
    tiles.putInt("count", sources.size());
    save();
  }

  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  private static Preferences root() {
    return InstanceScope.INSTANCE.getNode("org.laneless.panels.ui");
  }

  /** A colour that suits one theme seldom suits the other. */
  private static Preferences colourNode() {
    return root().node(Theme.isDark() ? "darkColours" : "lightColours");
  }

  private static void put(Preferences node, String key, @Nullable Object value) {
    if (value == null) {
      node.remove(key);
    } else {
      node.put(key, value.toString());
    }
  }

  private static void save() {
    try {
      root().flush();
    } catch (BackingStoreException problem) {
      Work.showError(
          Display.getCurrent().getActiveShell(),
          "Preferences",
          "This choice holds until you quit, but could not be stored: " + problem.getMessage());
    }
    LISTENERS.forEach(Runnable::run);
  }
}
