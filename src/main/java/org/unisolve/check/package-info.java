/** What can be proved of an element with no reference to compare it to, on patches of general cells. */
@NullMarked
package org.unisolve.check;

import org.jspecify.annotations.NullMarked;
