package org.laneless.internal.render;

import java.awt.Graphics2D;

/** Something that lies under a map, such as tiles. It is painted on the map's painting thread. */
public interface Backdrop {
  void paint(Graphics2D g, Viewport view);
}
