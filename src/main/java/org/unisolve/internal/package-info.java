/** Internal: size limits, text files and small tools that every layer uses. */
@NullMarked
package org.unisolve.internal;

import org.jspecify.annotations.NullMarked;
