package org.laneless.internal.panels;

import java.util.ArrayList;
import java.util.List;
import org.laneless.internal.render.Layers;

/** What one editor shows. Used on the UI thread, and not stored with the network. */
public final class ViewOptions {
  private final List<Runnable> listeners = new ArrayList<>();
  private Layers layers = Layers.ALL;
  private List<Background> backgrounds = List.of();

  public Layers layers() {
    return layers;
  }

  /** Those that are switched on, bottom first. */
  public List<Background> backgrounds() {
    return backgrounds;
  }

  public void setLayers(Layers next) {
    if (!next.equals(layers)) {
      layers = next;
      announce();
    }
  }

  public void setBackgrounds(List<Background> next) {
    if (!next.equals(backgrounds)) {
      backgrounds = List.copyOf(next);
      announce();
    }
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private void announce() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
