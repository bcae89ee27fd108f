/** The matrix that turns mapped reference functions into the basis of an element that is built on the cell itself. */
@NullMarked
package org.unisolve.direct;

import org.jspecify.annotations.NullMarked;
