/** The Layers view. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.layers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
