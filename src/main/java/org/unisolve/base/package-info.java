/** What every layer shares: the exception for bad input, size limits, progress reports and text files. */
@NullMarked
package org.unisolve.base;

import org.jspecify.annotations.NullMarked;
