package org.unisolve.analysis;

import java.util.Locale;
import org.unisolve.base.InputException;
import org.unisolve.function.Field;

/** The derivatives of the de Rham complex. */
public enum Operator {
    GRAD,
    CURL,
    DIV,
    /** The exterior derivative, which {@link Complex} uses between elements of differential forms. */
    EXTERIOR;

    /** On an interval, where a vector is a scalar, each is the derivative. */
    public Field apply(Field function) {
        if (function.dimension() == 1) {
            return function.diff(0);
        }
        return switch (this) {
            case GRAD -> function.grad();
            case CURL -> function.curl();
            case DIV -> function.div();
            case EXTERIOR ->
                throw new InputException(
                        "the exterior derivative needs the degree of the form, which a function alone does not tell");
        };
    }

    @Override
    public String toString() {
        return this == EXTERIOR ? "d" : name().toLowerCase(Locale.ROOT);
    }
}
