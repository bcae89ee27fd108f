/** Points, affine maps and convex polytopes, with exact integrals over them. */
@NullMarked
package org.unisolve.geometry;

import org.jspecify.annotations.NullMarked;
