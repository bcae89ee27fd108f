package org.unisolve.identify;

import java.util.List;
import java.util.Optional;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/** The functions to be identified, as exact formulas or as rounded samples. */
sealed interface Functions permits ExactFunctions, SampledFunctions {
    /** The functions in terms of an element's basis. */
    interface Expansion {
        boolean isInSpace(int function);

        /** The basis functions whose weights are not zero. Outside the space, the weights are those of a projection. */
        List<Integer> support(int function);

        Real weight(int function, int basis);

        /** The size of a weight, roughly. */
        default double size(int function, int basis) {
            Real weight = weight(function, basis);
            return weight.isSymbolic() ? 1 : Math.abs(weight.toDouble());
        }

        /** Whether rounding may have left weights that should be zero. */
        default boolean isNoisy() {
            return false;
        }

        /** The greatest relative error that was taken for zero. */
        double error();
    }

    /**
     * How an element's space differs from that of the functions.
     *
     * @param lacking functions of the element that fill the gap
     * @param outside those of ours that the element's space does not hold
     * @param shared how many of ours are known to be functions of its basis
     */
    record Gap(int lacks, int adds, List<Field> lacking, List<Integer> outside, int shared) {}

    /** Thrown when the points of a table do not tell an element's functions apart. */
    final class TooFewPoints extends InputException {
        private static final long serialVersionUID = 1L;

        TooFewPoints(Element element) {
            super(element.name());
        }
    }

    /** The weights of the basis functions with these numbers, which span the element's space; nothing if most functions lie outside it. */
    Optional<Expansion> expand(Element element, List<Integer> independent);

    Gap gap(Element element);

    int rank();

    /** The sum of some scalar functions, if it is a constant. */
    Optional<Real> constantSum(List<Integer> functions);

    /** The points at which each function is one and the others are zero, given an element whose space holds them if there is one. */
    Optional<List<Point>> nodes(Optional<Element> holder);

    /** The same functions of the parameters of a cell, with their values unchanged. */
    Functions pulledBack(Cell cell);

    /** Whether two numbers that were computed from the functions are equal. */
    boolean same(Real a, Real b);
}
