/**
 * Unisolve, an exact finite-element engine. Start with {@link org.unisolve.Unisolve}.
 */
@NullMarked
package org.unisolve;

import org.jspecify.annotations.NullMarked;
