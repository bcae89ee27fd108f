package org.unisolve.cell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.AffineMap;
import org.unisolve.geometry.Point;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Limits;

/** Finds the affine maps that take one cell onto another, as permutations of vertex numbers. */
final class Matching {
    private final Cell from;
    private final Cell to;
    /** The vertices whose images fix the map. */
    private final List<Integer> anchors = new ArrayList<>();

    private final List<Point> parameters;

    private Matching(Cell from, Cell to) {
        this.from = from;
        this.to = to;
        AffineMap frame = AffineMap.through(from.points());
        anchors.add(0);
        frame.axes()
                .forEach(
                        axis -> anchors.add(from.points().indexOf(frame.origin().plus(axis))));
        parameters = from.points().stream()
                .map(point -> frame.parametersOf(point).orElseThrow())
                .toList();
    }

    static Optional<List<Integer>> find(Cell from, Cell to) {
        if (!from.type().equals(to.type())) {
            return Optional.empty();
        }
        if (from.coincides(to)) {
            List<Integer> partners =
                    from.points().stream().map(to.points()::indexOf).toList();
            return Optional.of(partners).filter(found -> keepsEntities(from, to, found));
        }
        Matching matching = new Matching(from, to);
        return matching.complete(matching.anchors).or(() -> matching.search(new ArrayList<>()));
    }

    private Optional<List<Integer>> search(List<Integer> chosen) {
        if (chosen.size() == anchors.size()) {
            return complete(chosen);
        }
        for (int candidate = 0; candidate < to.points().size(); candidate++) {
            if (fits(chosen, candidate)) {
                Optional<List<Integer>> found = search(
                        Stream.concat(chosen.stream(), Stream.of(candidate)).toList());
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** An edge must go to an edge. */
    private boolean fits(List<Integer> chosen, int candidate) {
        return !chosen.contains(candidate)
                && IntStream.range(0, chosen.size())
                        .allMatch(i -> from.entityWith(List.of(anchors.get(i), anchors.get(chosen.size())))
                                        .isPresent()
                                == to.entityWith(List.of(chosen.get(i), candidate))
                                        .isPresent());
    }

    private Optional<List<Integer>> complete(List<Integer> images) {
        Point origin = to.points().get(images.get(0));
        AffineMap map = new AffineMap(
                origin,
                images.stream()
                        .skip(1)
                        .map(i -> to.points().get(i).minus(origin))
                        .toList());
        List<Integer> partners = parameters.stream()
                .map(point -> to.points().indexOf(map.apply(point)))
                .toList();
        return Optional.of(partners).filter(found -> !found.contains(-1) && keepsEntities(from, to, found));
    }

    private static boolean keepsEntities(Cell from, Cell to, List<Integer> partners) {
        return from.entities().stream()
                .allMatch(entity -> to.entityWith(
                                entity.vertices().stream().map(partners::get).toList())
                        .filter(image -> image.dimension() == entity.dimension())
                        .isPresent());
    }

    /** For each anchor and each image of it, one map that fixes the earlier anchors: a stabiliser chain. */
    static List<List<Integer>> generators(Cell cell) {
        Matching matching = new Matching(cell, cell);
        List<List<Integer>> generators = new ArrayList<>();
        for (int level = 0; level < matching.anchors.size(); level++) {
            List<Integer> fixed = matching.anchors.subList(0, level);
            for (int image = 0; image < cell.points().size(); image++) {
                if (image != matching.anchors.get(level) && matching.fits(fixed, image)) {
                    matching.search(Stream.concat(fixed.stream(), Stream.of(image))
                                    .toList())
                            .ifPresent(generators::add);
                }
            }
        }
        return generators;
    }

    static Cell validated(CellType type, List<Point> vertices, List<List<List<Integer>>> numbering) {
        Cell reference = type.reference();
        checkPoints(type, vertices);
        if (numbering.size() != type.dimension() + 1) {
            throw new InputException(type.withArticle() + " has entities of " + (type.dimension() + 1)
                    + " dimensions, not " + numbering.size());
        }
        for (int dimension = 0; dimension < numbering.size(); dimension++) {
            int count = reference.entities(dimension).size();
            if (numbering.get(dimension).size() != count) {
                throw new InputException(type.withArticle() + " has " + count + " entities of dimension " + dimension
                        + ", not " + numbering.get(dimension).size());
            }
            for (List<Integer> corners : numbering.get(dimension)) {
                if (corners.isEmpty()
                        || new HashSet<>(corners).size() < corners.size()
                        || corners.stream().anyMatch(i -> i < 0 || i >= vertices.size())) {
                    throw new InputException("the entity " + corners + " must list distinct vertex numbers from 0 to "
                            + (vertices.size() - 1));
                }
            }
        }
        Cell cell = new Cell(type, vertices, numbering);
        if (find(reference, cell).isEmpty()) {
            throw new InputException("these vertices and entities are not an affine image of the reference " + type);
        }
        return cell;
    }

    private static void checkPoints(CellType type, List<Point> vertices) {
        int count = type.reference().points().size();
        if (vertices.size() != count) {
            throw new InputException(type.withArticle() + " has " + count + " vertices, not " + vertices.size());
        }
        for (int i = 0; i < count; i++) {
            int wanted = Math.max(type.dimension(), vertices.get(0).dimension());
            if (vertices.get(i).dimension() != wanted) {
                throw new InputException("vertex " + i + ", " + vertices.get(i) + ", has "
                        + vertices.get(i).dimension() + " coordinates, not " + wanted);
            }
        }
        Limits.check("the number of coordinates", vertices.get(0).dimension(), Limits.SIMPLEX_DIMENSION);
        if (AffineMap.through(vertices).dimension() < type.dimension() || new HashSet<>(vertices).size() < count) {
            throw new InputException("the " + type + " with vertices " + new Polytope(vertices) + " is degenerate");
        }
    }
}
