/** The Properties page of a map. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.properties;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
