package org.unisolve.element;

import java.util.List;
import java.util.Optional;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;

/**
 * An element known only by its values at some points, as another library reports it.
 *
 * @param values a column for each function, and a row for each component at each point
 * @param exact false if any point or value was a floating-point number
 */
public record Table(
        Label label,
        Cell cell,
        Shape shape,
        List<Entity> entities,
        Optional<Mapping> mapping,
        List<Point> points,
        Matrix values,
        boolean exact) {
    public Table {
        entities = List.copyOf(entities);
        points = List.copyOf(points);
        if (values.columns() != entities.size() || values.rows() != points.size() * shape.size()) {
            throw new InputException("the values do not match the points and functions");
        }
    }

    @Override
    public String toString() {
        return label.name(cell.type()) + ", " + entities.size() + " functions at " + points.size()
                + (exact ? " exact" : " floating-point") + " points";
    }
}
