/** The preference pages for maps. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.preferences;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
