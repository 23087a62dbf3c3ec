/** What the menus do to a map. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.map.commands;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
