/** The families that ship with Unisolve, users' own definitions, and the names that choose among them. */
@NullMarked
package org.unisolve.catalogue;

import org.jspecify.annotations.NullMarked;
