package org.laneless.internal.editor;

import java.util.List;
import java.util.function.Consumer;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Envelope;

/**
 * An open map, as the views beside it see it. An editor adapts to this once its network is loaded.
 * All calls are made on the UI thread.
 */
public interface MapSite {
  Document document();

  /** Makes one undo step, or tells the user why it was refused and returns false. */
  boolean edit(String label, Consumer<Edit> body);

  /** Also published through the editor's selection provider. */
  List<Element> selection();

  void select(List<? extends Element> elements);

  /** Selects the elements and zooms to them. */
  void reveal(List<? extends Element> elements);

  /** Zooms to a box in the network's coordinates. */
  void show(Envelope extent);
}
