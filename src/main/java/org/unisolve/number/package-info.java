/** Rationals and real algebraic numbers: immutable, with exact equality and sign. */
@NullMarked
package org.unisolve.number;

import org.jspecify.annotations.NullMarked;
