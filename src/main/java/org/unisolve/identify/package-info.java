/** Finds the catalogue elements that some functions are variants of, and the functions that look mistyped. */
@NullMarked
package org.unisolve.identify;

import org.jspecify.annotations.NullMarked;
