/** What every layer shares: the exception for bad input, progress reports and the version. */
@NullMarked
package org.unisolve.base;

import org.jspecify.annotations.NullMarked;
