/** Pictures of cells, DOFs and basis functions, as SVG, PNG or TikZ. Floating point is used here, and decides nothing. */
@NullMarked
package org.unisolve.plot;

import org.jspecify.annotations.NullMarked;
