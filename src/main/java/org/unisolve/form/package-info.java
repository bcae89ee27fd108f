/** Weak forms, and their element matrices on any cell. */
@NullMarked
package org.unisolve.form;

import org.jspecify.annotations.NullMarked;
