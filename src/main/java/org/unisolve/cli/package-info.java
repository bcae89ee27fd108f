/** Internal: the command line. It reads arguments and prints results, and holds no mathematics. */
@NullMarked
package org.unisolve.cli;

import org.jspecify.annotations.NullMarked;
