package org.laneless.internal.core.search;

import java.util.List;
import org.laneless.model.Element;
import org.locationtech.jts.geom.Envelope;

/**
 * Something that a search found.
 *
 * @param elements what to select; empty for a position, a city or a country
 * @param extent in the network's coordinates; may be a point, and is a null envelope where the
 *     elements have no position
 */
public record Hit(String label, String detail, List<Element> elements, Envelope extent) {}
