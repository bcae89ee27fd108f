/**
 * Exact solve, inverse, rank and null space.
 *
 * <p>Rational work is done modulo primes, reconstructed, and proved by a bound. No answer is merely probable.
 */
@NullMarked
package org.unisolve.linear;

import org.jspecify.annotations.NullMarked;
