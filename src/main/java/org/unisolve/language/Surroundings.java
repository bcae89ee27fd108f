package org.unisolve.language;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.Splits;
import org.unisolve.function.Field;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;

/** The names that describe the cell and the current entity. */
final class Surroundings {
    static final List<String> NAMES = List.of(
            "d",
            "dim",
            "x",
            "y",
            "z",
            "X",
            "I",
            "s",
            "n",
            "t",
            "axis",
            "normals",
            "vertex",
            "centre",
            "measure",
            "lambda",
            "index",
            "entity",
            "cell",
            "entities",
            "vertices",
            "edges",
            "faces",
            "volumes",
            "facets",
            "ridges",
            "peaks",
            "barycentric",
            "uniform");

    private Surroundings() {}

    static Value lookUp(String name, Scope scope) {
        Entity entity = scope.entity();
        Cell cell = scope.cell();
        return switch (name) {
            case "d" -> Value.of(cell.dimension());
            case "dim" -> Value.of(entity.dimension());
            case "x", "y", "z" -> coordinate(name, scope);
            case "X" -> Value.of(Field.position(scope.dimension()));
            case "I" -> Value.of(Field.of(Matrix.identity(scope.dimension())));
            case "s" -> Value.of(entity.lift(Field.position(entity.dimension())));
            case "n" -> Value.of(normal(scope));
            case "t" -> Value.of(entity.tangent());
            case "axis" -> Value.ofPoints(entity.map().axes());
            case "normals" ->
                Value.ofPoints(cell.entities("facets").stream()
                        .filter(facet -> facet.contains(entity))
                        .map(Entity::normal)
                        .toList());
            case "vertex" -> Value.ofPoints(entity.points());
            case "centre" -> Value.of(entity.centre());
            case "measure" -> new Value.Scalar(entity.measure());
            case "lambda" ->
                Value.ofFields(entity.vertices().stream()
                        .map(cell.barycentricCoordinates()::get)
                        .toList());
            case "index" -> Value.of(entity.index());
            case "entity" -> new Value.Place(entity);
            case "cell" -> new Value.Place(cell.interior());
            case "entities" ->
                Value.ofEntities(
                        cell.entities().stream().filter(entity::contains).toList());
            case "barycentric" -> new Value.Split(Splits.barycentric(cell));
            case "uniform" -> new Value.Split(Splits.uniform(cell));
            default -> Value.ofEntities(parts(cell.entities(name), entity));
        };
    }

    /** In the order of the entity's own vertices, so that turning an entity turns the list. */
    private static List<Entity> parts(List<Entity> candidates, Entity entity) {
        if (entity.isCell()) {
            return candidates;
        }
        Function<Entity, int[]> local = part -> part.vertices().stream()
                .mapToInt(entity.vertices()::indexOf)
                .sorted()
                .toArray();
        return candidates.stream()
                .filter(entity::contains)
                .sorted(Comparator.comparing(local, Arrays::compare))
                .toList();
    }

    private static Value coordinate(String name, Scope scope) {
        int index = "xyz".indexOf(name);
        if (index >= scope.dimension()) {
            throw new InputException(scope.cell().type().withArticle() + " has no coordinate " + name);
        }
        return Value.of(Field.position(scope.dimension()).get(index));
    }

    /** A seam's normal is only ever used in conditions that equal zero, so its length does not matter. */
    private static Point normal(Scope scope) {
        Partition.Seam seam = scope.seam();
        return seam == null
                ? scope.entity().normal()
                : new Point(
                        seam.facet().frame().jacobian().transpose().nullSpace().row(0));
    }
}
