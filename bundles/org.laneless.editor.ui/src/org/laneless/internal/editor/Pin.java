package org.laneless.internal.editor;

import java.util.function.Consumer;

/**
 * A lettered marker that the user can drag, whichever tool is active.
 *
 * @param moved hears of each step of a drag. Afterwards the pin is wherever its owner has put it.
 */
public record Pin(String letter, double x, double y, Consumer<MapPoint> moved) {}
