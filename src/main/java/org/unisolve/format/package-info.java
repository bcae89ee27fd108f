/** Reading and writing: expressions, element files, points, tables, text, LaTeX and source code. */
@NullMarked
package org.unisolve.format;

import org.jspecify.annotations.NullMarked;
