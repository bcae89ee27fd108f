/** Internal: the encyclopedia as a static site. It needs no server and no network: its mathematics is MathML. */
@NullMarked
package org.unisolve.site;

import org.jspecify.annotations.NullMarked;
