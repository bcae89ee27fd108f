/** Scalar, vector and matrix functions, whole or in pieces, and the spaces that they span. */
@NullMarked
package org.unisolve.function;

import org.jspecify.annotations.NullMarked;
