/** What the map shows, and its painting off the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.map.canvas;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
