package org.unisolve.analysis;

import java.util.Locale;
import org.unisolve.function.Field;

/** The derivatives of the de Rham complex. */
public enum Operator {
    GRAD,
    CURL,
    DIV;

    /** On an interval, where a vector is a scalar, each is the derivative. */
    public Field apply(Field function) {
        if (function.dimension() == 1) {
            return function.diff(0);
        }
        return switch (this) {
            case GRAD -> function.grad();
            case CURL -> function.curl();
            case DIV -> function.div();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
