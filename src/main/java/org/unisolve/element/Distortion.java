package org.unisolve.element;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.number.Rational;

/** Puts an element on a cell that is not affine. */
@Internal
public final class Distortion {
    private Distortion() {}

    /** The element mapped or built there, as functions of the reference coordinates. */
    static Element inReferenceCoordinates(Element element, List<Point> vertices) {
        Cell cell = element.cell();
        Chart chart = chart(cell, vertices);
        boolean direct = element.origin().directIfDistorted();
        Element built =
                !direct ? element : cell.mapsAffinelyTo(vertices) ? element.on(vertices) : built(element, vertices);
        if (!direct || (built.chart().isPresent() && built.triple().isPresent())) {
            Mapping mapping = Placement.mappingOf(element);
            return charted(
                    element,
                    built.basis().stream()
                            .map(function -> chart.push(mapping, function))
                            .toList(),
                    chart);
        }
        if (built.chart().isPresent()) {
            return built;
        }
        return charted(element, built.basis().stream().map(chart::compose).toList(), chart);
    }

    private static Element charted(Element element, List<Field> functions, Chart chart) {
        return Placement.relabel(Element.ofBasis(element.cell(), functions, element.entities()), element)
                .withChart(chart);
    }

    /** A direct element built on a cell that is not affine: in physical coordinates, unless it is mixed or {@linkplain #supplemented supplemented}. */
    public static Element built(Element element, List<Point> vertices) {
        Cell cell = element.cell();
        chart(cell, vertices);
        String refusal = element.name() + " is built on each cell, and cannot be built on "
                + cell.type().withArticle() + " that is not affine";
        if (!cell.type().equals(CellType.QUADRILATERAL)
                || !cell.equals(cell.type().reference())) {
            throw new InputException(refusal);
        }
        return InputException.locating(
                refusal, () -> Placement.relabel(element.origin().build().apply(cell.distorted(vertices)), element));
    }

    private static Chart chart(Cell cell, List<Point> vertices) {
        int d = cell.dimension();
        if (!cell.type().isCube()
                || d < 2
                || d > 3
                || !cell.coincides(cell.type().reference())) {
            throw new InputException(
                    "a cell that is not affine must be the image of the reference quadrilateral or hexahedron");
        }
        if (vertices.size() != cell.points().size() || vertices.stream().anyMatch(vertex -> vertex.dimension() != d)) {
            throw new InputException(cell.type().withArticle() + " that is not affine needs "
                    + cell.points().size() + " vertices of " + d + " coordinates each");
        }
        Chart chart = Chart.of(cell, vertices);
        Set<Integer> signs = chart.orientations(cell);
        if (signs.contains(0) || signs.size() > 1) {
            throw new InputException("the " + cell.type() + " with vertices " + new Polytope(vertices)
                    + " is degenerate or folded; list them in the order of the " + cell);
        }
        return chart;
    }

    /**
     * The element of a triple on a distorted quadrilateral whose space also holds some mapped reference functions. Those are
     * not rational in the physical coordinates, so everything is pulled back: the result is the reference element, made for
     * this one cell, that its chart pushes forward.
     */
    public static Element supplemented(Triple physical, List<Field> supplement, Mapping mapping) {
        Cell reference = physical.cell().type().reference();
        Chart chart = Chart.of(reference, physical.cell().points());
        Space space = Space.of(Stream.concat(
                        physical.space().basis().stream().map(function -> chart.pull(mapping, chart.compose(function))),
                        supplement.stream())
                .toList());
        Field values = chart.push(mapping, Field.unknown(space.shape(), 2));
        return Element.of(
                        reference,
                        space,
                        physical.functionals().stream()
                                .map(functional -> carried(functional, reference, chart, values))
                                .toList())
                .withChart(chart);
    }

    /** Some functions that are already in reference coordinates, then some physical ones, on a distorted quadrilateral. */
    public static Element enriched(Cell cell, List<Field> mapped, List<Field> physical, List<Entity> entities) {
        Cell reference = cell.type().reference();
        Chart chart = Chart.of(reference, cell.points());
        return Element.ofBasis(
                        reference,
                        Stream.concat(mapped.stream(), physical.stream().map(chart::compose))
                                .toList(),
                        entities.stream()
                                .map(entity -> reference.entity(entity.dimension(), entity.index()))
                                .toList())
                .withChart(chart);
    }

    private static Functional carried(Functional functional, Cell reference, Chart chart, Field values) {
        Entity physical = functional.entity();
        Entity entity = reference.entity(physical.dimension(), physical.index());
        Field anywhere = chart.apply(functional.form(), values);
        // On an edge the determinant cancels from a Piola map's own trace.
        Field form = functional.point().isPresent()
                ? anywhere
                : anywhere.substituteInWeights(entity.map().restriction());
        return functional
                .point()
                .map(point -> Functional.value(entity, form, located(point, physical.cell())))
                .orElseGet(() -> Functional.integral(
                        entity, form.times(entity.isCell() ? chart.density(reference) : Field.of(physical.measure()))));
    }

    /** The point lies on the line between the points at one parameter on two opposite edges, which is a quadratic equation. */
    private static Point located(Point point, Cell cell) {
        Field s = Field.position(1).get(0);
        List<Field> corners = cell.points().stream()
                .map(corner -> Field.of(corner.minus(point)))
                .toList();
        return Point.of(2, axis -> {
            Field near = corners.get(0)
                    .plus(corners.get(1 + axis).minus(corners.get(0)).times(s));
            Field far = corners.get(2 - axis)
                    .plus(corners.get(3).minus(corners.get(2 - axis)).times(s));
            return near.cross(far).component(0, 0).numerator().roots().stream()
                    .filter(root -> root.signum() >= 0 && root.compareTo(Rational.ONE) <= 0)
                    .findFirst()
                    .orElseThrow(() -> new InputException("the point " + point + " is outside the cell"));
        });
    }
}
