/** Symja's part: expressions in and out, factoring, and symbols. Symja starts slowly, so nothing else loads it. */
@NullMarked
package org.unisolve.symja;

import org.jspecify.annotations.NullMarked;
