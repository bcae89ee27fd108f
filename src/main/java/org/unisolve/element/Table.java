package org.unisolve.element;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.polynomial.Monomial;

/**
 * An element known only by its values at some points, as another library reports it.
 *
 * @param values a column for each function, and a row for each component at each point
 * @param exact false if any point or value was a floating-point number
 * @param derivatives laid out as the values are; the exponents of each key are the orders in each coordinate
 */
public record Table(
        Label label,
        Cell cell,
        Shape shape,
        List<Entity> entities,
        Optional<Mapping> mapping,
        List<Point> points,
        Matrix values,
        boolean exact,
        Map<Monomial, Matrix> derivatives) {
    public Table {
        entities = List.copyOf(entities);
        points = List.copyOf(points);
        derivatives = Collections.unmodifiableMap(new LinkedHashMap<>(derivatives));
        for (Matrix each :
                Stream.concat(Stream.of(values), derivatives.values().stream()).toList()) {
            if (each.columns() != entities.size() || each.rows() != points.size() * shape.size()) {
                throw new InputException("the values do not match the points and functions");
            }
        }
    }

    /** A table without derivatives. */
    public Table(
            Label label,
            Cell cell,
            Shape shape,
            List<Entity> entities,
            Optional<Mapping> mapping,
            List<Point> points,
            Matrix values,
            boolean exact) {
        this(label, cell, shape, entities, mapping, points, values, exact, Map.of());
    }

    @Override
    public String toString() {
        return label.name(cell.type()) + ", " + entities.size() + " functions at " + points.size()
                + (exact ? " exact" : " floating-point") + " points";
    }
}
