package org.unisolve.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.element.Element;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;
import org.unisolve.number.Real;

/** Points at which to tabulate. */
public final class SamplePoints {
    private SamplePoints() {}

    /**
     * Points that are enough to verify a table of an element. They lie inside each piece, and on it they determine every
     * polynomial of the Lagrange space one degree above the element's.
     */
    public static List<Point> enoughFor(Element element) {
        Cell cell = element.cell();
        Partition partition = element.space().frame().partition();
        int degree = degreeToDetermine(element);
        List<Point> points = new ArrayList<>();
        if (partition.isWhole() && cell.type().kind() != CellType.Kind.DUAL_POLYGON) {
            return inside(cell.type(), cell.interior().map(), degree);
        }
        for (Polytope piece : partition.isWhole() ? List.of(cell.interior().polytope()) : partition.pieces()) {
            for (List<Point> simplex : piece.simplices()) {
                points.addAll(inside(
                        CellType.simplex(piece.dimension()),
                        AffineMap.through(simplex),
                        cell.type().isCube() ? degree * piece.dimension() : degree));
            }
        }
        return points;
    }

    static int degreeToDetermine(Element element) {
        return 1
                + Degrees.superdegree(Degrees.scalars(element), element.cell().type())
                        .orElseGet(() -> Degrees.greatestNumerator(element) + 1);
    }

    /** The interior points of a finer lattice are a lattice of this degree. */
    private static List<Point> inside(CellType type, AffineMap map, int degree) {
        int n = degree + (type.isCube() ? 2 : type.isSimplex() ? type.dimension() + 1 : 3);
        return type.interiorGrid(n).stream()
                .map(point -> map.apply(point.times(Real.of(1, n))))
                .toList();
    }

    /** The lattice that cuts each edge of a cell into n parts, with the first coordinate varying fastest. It is made as it is read. */
    public static Iterable<Point> lattice(Cell cell, int n) {
        if (n < 1 || cell.type().kind() == CellType.Kind.DUAL_POLYGON) {
            throw new InputException(
                    n < 1
                            ? "a lattice needs at least 1 step on each edge"
                            : "a dual polygon has no lattice; give points");
        }
        BigInteger count = BigInteger.valueOf(n + 1L).pow(cell.dimension());
        if (count.compareTo(BigInteger.valueOf(Limits.LATTICE_POINTS)) > 0) {
            throw new InputException("a lattice of " + n + " steps has over " + Limits.LATTICE_POINTS
                    + " points in its bounding box, which is the limit");
        }
        Polytope reference = cell.type().reference().interior().polytope();
        return () -> Stream.iterate(0, i -> i + 1)
                .limit(count.intValue())
                .map(i -> digits(i, n, cell.dimension()))
                .filter(reference::contains)
                .map(cell.interior().map()::apply)
                .iterator();
    }

    private static Point digits(int number, int n, int dimension) {
        List<Real> coordinates = new ArrayList<>();
        for (int rest = number; coordinates.size() < dimension; rest /= n + 1) {
            coordinates.add(Real.of(rest % (n + 1), n));
        }
        return new Point(coordinates);
    }
}
