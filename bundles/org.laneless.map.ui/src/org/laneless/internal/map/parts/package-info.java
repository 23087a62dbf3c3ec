/**
 * GEF edit parts. They exist only for what is selected or under the pointer: one for each object
 * would not survive a city.
 */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.map.parts;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
