/** The palette's tools. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.map.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
