/** Functionals, the Ciarlet triple and its dual matrix, elements, and their push-forwards to other cells. */
@NullMarked
package org.unisolve.element;

import org.jspecify.annotations.NullMarked;
