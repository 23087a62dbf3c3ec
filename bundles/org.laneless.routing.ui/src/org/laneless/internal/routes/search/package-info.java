/** Answers the Routing view's questions, off the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.routes.search;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
