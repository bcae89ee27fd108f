package org.unisolve.direct;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.unisolve.cell.Cell;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;

/** An element's space on a fixed sequence of random cells with whole coordinates, pulled back to its own cell. */
final class SampledSpaces {
    private static final int RANGE = 25;
    private static final int FIRST_FEW = 2;

    record Sample(CellMap map, Matrix jacobian, List<Field> functions) {}

    private final Element element;
    private final Random random = new Random(1);
    private final List<Sample> drawn = new ArrayList<>();

    SampledSpaces(Element element) {
        this.element = element;
    }

    Sample get(int index) {
        while (drawn.size() <= index) {
            // An element that needs more than the first few needs many.
            List<CellMap> cells = Stream.generate(this::nextCell)
                    .limit(drawn.size() < FIRST_FEW ? 1 : 2)
                    .toList();
            drawn.addAll(Parallel.map(cells.size(), Long.MAX_VALUE, k -> on(cells.get(k))));
        }
        return drawn.get(index);
    }

    private Sample on(CellMap map) {
        Transport transport = new Transport(element, map);
        Space space = element.recipe()
                .map(recipe -> recipe.builder().spaceOn(transport.cell()))
                .orElseGet(() -> element.on(map.vertices()).space());
        return new Sample(map, map.constantJacobian(), transport.pulledBack(space.basis()));
    }

    /** A cell of the same orientation as the element's own. */
    private CellMap nextCell() {
        int d = element.cell().dimension();
        Matrix jacobian;
        do {
            jacobian = Matrix.of(d, d, (i, j) -> Real.of(random.nextInt(-RANGE, RANGE)));
        } while (jacobian.determinant().signum() <= 0);
        return image(element.cell(), jacobian, Point.of(d, i -> Real.of(random.nextInt(1, RANGE))));
    }

    /** The image under a map with symbols, on the assumption that det J has a given sign. */
    static CellMap image(Cell cell, Matrix jacobian, Point origin, int orientation) {
        UnaryOperator<Real> assuming = Signs.assuming(jacobian.determinant().times(Real.of(orientation)));
        return image(
                cell,
                Matrix.of(jacobian.rows(), jacobian.columns(), (i, j) -> assuming.apply(jacobian.get(i, j))),
                Point.of(origin.dimension(), i -> assuming.apply(origin.get(i))));
    }

    static CellMap image(Cell cell, Matrix jacobian, Point origin) {
        return CellMap.ofVertices(
                cell,
                cell.points().stream()
                        .map(p -> Point.of(p.dimension(), i -> new Point(jacobian.row(i)).dot(p))
                                .plus(origin))
                        .toList());
    }
}
