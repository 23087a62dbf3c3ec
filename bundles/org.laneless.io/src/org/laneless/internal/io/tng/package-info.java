/** Reads the graph format of the thesis's Appendix A. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.laneless.internal.io.tng;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
