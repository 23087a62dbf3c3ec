/**
 * Immutable values that model objects hold in bulk, where an EMF object each would be too heavy.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.model.values;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
