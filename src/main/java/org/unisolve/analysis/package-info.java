/** What can be proved of elements: traces, verification, degrees, continuity, complexes, matrices and DOF transformations. */
@NullMarked
package org.unisolve.analysis;

import org.jspecify.annotations.NullMarked;
