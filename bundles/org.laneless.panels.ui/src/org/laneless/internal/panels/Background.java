package org.laneless.internal.panels;

import java.util.Optional;
import org.laneless.internal.web.TileSource;

/**
 * A layer under the network.
 *
 * @param source empty for the grid
 * @param opacity from 0 to 1
 */
public record Background(Optional<TileSource> source, double opacity) {}
