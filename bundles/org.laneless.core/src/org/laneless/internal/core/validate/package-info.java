/**
 * Finds what is wrong with a network, and offers to mend it. docs/validation.md lists the rules.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.internal.core.validate;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
