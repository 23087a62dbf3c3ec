/** Draws maps and charts on any Graphics2D. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.internal.render;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
