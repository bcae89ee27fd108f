package org.unisolve.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unisolve.element.TensorNodes;
import org.unisolve.geometry.Point;
import org.unisolve.number.Estimate;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/** The rounded values of a basis of products, from the values of its factors. */
final class GridDecimals {
    private static final int REMEMBERED = 4096;

    private record Place(int axis, int order, Real coordinate) {}

    private final TensorNodes grid;
    private final int size;
    private final Style style;
    private final int digits;

    /** Points on a lattice share their coordinates. */
    private final Map<Place, List<Estimate>> recent = new ConcurrentHashMap<>();

    GridDecimals(TensorNodes grid, int size, Style style) {
        this.grid = grid;
        this.size = size;
        this.style = style;
        digits = style.digits().orElseThrow();
    }

    List<String> row(Point point, Monomial orders) {
        if (recent.size() > REMEMBERED) {
            recent.clear();
        }
        List<List<Estimate>> values = IntStream.range(0, point.dimension())
                .mapToObj(axis -> recent.computeIfAbsent(
                        new Place(axis, orders.exponent(axis), point.get(axis)), place -> along(place, point)))
                .toList();
        List<String> row = new ArrayList<>(size);
        for (int function = 0; function < size; function++) {
            List<Estimate> factors = new ArrayList<>(values.size());
            for (int axis = 0; axis < values.size(); axis++) {
                factors.add(values.get(axis).get(grid.node(function, axis)));
            }
            row.add(style.decimal(Estimate.product(factors, digits)));
        }
        return row;
    }

    private List<Estimate> along(Place place, Point point) {
        return grid.factorsAlong(place.axis).stream()
                .map(factor -> point.evaluate(
                        factor.diff(Monomial.ONE.with(place.axis, place.order)).component(0, 0)))
                .map(value -> Estimate.of(value, digits))
                .toList();
    }
}
