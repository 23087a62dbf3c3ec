/** Finds places by coordinates, id or name. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.internal.core.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
