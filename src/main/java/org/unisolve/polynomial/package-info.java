/** Polynomials in any number of variables, and their quotients. */
@NullMarked
package org.unisolve.polynomial;

import org.jspecify.annotations.NullMarked;
