/** The command line, which docs/command-line.md describes. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.laneless.internal.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
