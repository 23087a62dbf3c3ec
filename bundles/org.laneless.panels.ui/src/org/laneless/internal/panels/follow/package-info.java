/** How a panel keeps in step with an editor without holding the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.panels.follow;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
