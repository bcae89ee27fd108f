/** Reference and physical cells, their sub-entities, their splits and the polynomials that belong to them. */
@NullMarked
package org.unisolve.cell;

import org.jspecify.annotations.NullMarked;
