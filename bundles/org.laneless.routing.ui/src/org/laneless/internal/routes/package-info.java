/** The Routing view. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.routes;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
