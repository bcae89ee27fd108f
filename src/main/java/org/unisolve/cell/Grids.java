package org.unisolve.cell;

import java.util.List;
import java.util.function.Predicate;
import org.unisolve.base.InputException;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** Whole-number points in scaled reference cells. */
final class Grids {
    private Grids() {}

    /** The points of the cell scaled by n that keep a margin from its boundary. */
    static List<Point> points(CellType type, int n, int margin) {
        int d = type.dimension();
        if (type.kind() == CellType.Kind.DUAL_POLYGON) {
            throw new InputException("a dual polygon has no lattice");
        }
        int each = n - 2 * margin;
        List<Monomial> offsets = switch (type.kind()) {
            case SIMPLEX -> d == 0 ? Monomial.upTo(0, n - margin) : Monomial.upTo(d, n - (d + 1) * margin);
            case PRISM -> within(each, a -> a.exponent(0) + a.exponent(1) <= each - margin);
            case PYRAMID -> within(each, a -> Math.max(a.exponent(0), a.exponent(1)) + a.exponent(2) <= each - margin);
            default -> Monomial.bounded(d, each, d * each);
        };
        return offsets.stream()
                .map(a -> Point.of(d, i -> Real.of((long) a.exponent(i) + margin)))
                .toList();
    }

    private static List<Monomial> within(int each, Predicate<Monomial> inside) {
        return Monomial.bounded(3, each, 2 * each).stream().filter(inside).toList();
    }
}
