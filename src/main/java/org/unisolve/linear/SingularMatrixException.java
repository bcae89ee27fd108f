package org.unisolve.linear;

import org.unisolve.base.InputException;

/** A matrix that had to be invertible is not. */
public final class SingularMatrixException extends InputException {
    private static final long serialVersionUID = 1L;

    SingularMatrixException() {
        super("the matrix is singular");
    }
}
