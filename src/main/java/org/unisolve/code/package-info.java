/** Generates self-contained source code that evaluates a basis and its derivatives, or an element matrix, in double precision. */
@NullMarked
package org.unisolve.code;

import org.jspecify.annotations.NullMarked;
