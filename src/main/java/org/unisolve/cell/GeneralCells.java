package org.unisolve.cell;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;

/** Cells with whole coordinates and no symmetry or right angle, on which a property that holds is no accident. */
@Internal
public final class GeneralCells {
    /** The length of an axis before it is disturbed. */
    public static final int SIDE = 40;

    private GeneralCells() {}

    /** A general affine image of the reference cell, which is the same on every call. */
    public static Cell affine(CellType type) {
        Random random = new Random(1);
        int d = type.dimension();
        AffineMap map = new AffineMap(
                offset(d, 5, random),
                IntStream.range(0, d).mapToObj(i -> axis(d, i, random)).toList());
        return type.reference()
                .withPoints(type.reference().points().stream().map(map::apply).toList());
    }

    /** A vector near a coordinate axis. Such vectors for different axes are independent. */
    public static Point axis(int dimension, int index, Random random) {
        return Point.of(dimension, i -> Real.of(i == index ? SIDE : 0))
                .plus(offset(dimension, Math.max(2, 2 * SIDE / (3 * dimension + 1)), random));
    }

    /** A vector whose coordinates are not zero, and are at most a given size. */
    public static Point offset(int dimension, int size, Random random) {
        return Point.of(dimension, i -> Real.of((1L + random.nextInt(size)) * (random.nextBoolean() ? 1 : -1)));
    }

    /** A few orders of a cell's vertices that generate all its symmetries. For a simplex, a swap and a cycle do. */
    public static List<List<Integer>> orders(Cell cell) {
        int count = cell.points().size();
        if (!cell.type().isSimplex() || count < 3) {
            return cell.symmetries();
        }
        return List.of(
                IntStream.range(0, count).map(i -> i < 2 ? 1 - i : i).boxed().toList(),
                IntStream.range(0, count).map(i -> (i + 1) % count).boxed().toList());
    }
}
