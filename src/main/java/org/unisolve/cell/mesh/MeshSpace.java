package org.unisolve.cell.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * An element on every cell of a mesh, with its DOFs joined.
 *
 * <p>The DOFs of an entity are those of the first cell that has it. Each other cell applies the same functionals to its own
 * functions, which writes its own DOFs there as combinations of the mesh's. So orientation needs no special case.
 */
@Internal
public final class MeshSpace {
    /** A DOF of the mesh, which is the DOF with this number in the entity's first cell. */
    public record Dof(MeshEntity entity, int local) {}

    private final Mesh mesh;
    private final Tiling tiling;
    private final Element element;
    private final List<Dof> dofs = new ArrayList<>();

    /** By cell, then by its own DOF: the weight of each DOF of the mesh. */
    private final List<List<Map<Integer, Real>>> weights = new ArrayList<>();

    private final Map<List<Object>, Matrix> transfers = new HashMap<>();
    private final boolean plain;
    private Optional<String> obstacle = Optional.empty();

    /** DOFs are numbered part by part for a mixed element, then by entity from the vertices up. */
    public MeshSpace(Mesh mesh, Tiling tiling) {
        this.mesh = mesh;
        this.tiling = tiling;
        element = tiling.element();
        if (!element.cell().type().equals(mesh.type())) {
            throw new InputException(element.name() + " does not fit " + mesh);
        }
        plain = tiling.sharesPlainValues();
        mesh.cells().forEach(cell -> weights.add(new ArrayList<>(Collections.nCopies(element.size(), Map.of()))));
        List<MeshEntity> entities = IntStream.rangeClosed(0, mesh.type().dimension())
                .mapToObj(mesh::entities)
                .flatMap(List::stream)
                .toList();
        List<List<List<Integer>>> table = element.entityDofs();
        int first = 0;
        for (Element part : element.origin().parts().isEmpty()
                ? List.of(element)
                : element.origin().parts()) {
            for (MeshEntity entity : entities) {
                for (int local : own(table, entity.owner())) {
                    if (local >= first && local < first + part.size()) {
                        weights.get(entity.owner().cell()).set(local, Map.of(dofs.size(), Rational.ONE));
                        dofs.add(new Dof(entity, local));
                    }
                }
            }
            first += part.size();
        }
        for (MeshEntity entity : entities) {
            for (MeshEntity.Side side : entity.sides().subList(1, entity.sides().size())) {
                if (obstacle.isEmpty()
                        && !(own(table, side).isEmpty()
                                && own(table, entity.owner()).isEmpty())) {
                    join(entity, side);
                }
            }
        }
    }

    private static List<Integer> own(List<List<List<Integer>>> table, MeshEntity.Side side) {
        return table.get(side.entity().dimension()).get(side.entity().index());
    }

    private void join(MeshEntity entity, MeshEntity.Side side) {
        MeshEntity.Side owner = entity.owner();
        try {
            Matrix transfer = transfer(owner, side);
            List<Integer> theirs = element.closureDofs(owner.entity());
            List<Integer> mine = element.dofs(side.entity());
            for (int i = 0; i < mine.size(); i++) {
                Map<Integer, Real> sum = new TreeMap<>();
                for (int j = 0; j < theirs.size(); j++) {
                    Real factor = transfer.get(i, j);
                    if (!factor.isZero()) {
                        weights.get(owner.cell())
                                .get(theirs.get(j))
                                .forEach((dof, weight) -> sum.merge(dof, weight.times(factor), Real::plus));
                    }
                }
                sum.values().removeIf(Real::isZero);
                weights.get(side.cell()).set(mine.get(i), sum);
            }
        } catch (Tile.CannotJoinException e) {
            obstacle = Optional.of("the cells " + tile(owner.cell()) + " and " + tile(side.cell())
                    + " cannot share their DOFs on " + entity + ": " + e.getMessage());
        }
    }

    /** Pairs of cells that are translates of each other join alike, if their elements are translates too. */
    private Matrix transfer(MeshEntity.Side owner, MeshEntity.Side side) {
        List<Point> first = mesh.points(owner.cell());
        List<Point> second = mesh.points(side.cell());
        boolean anywhere = plain || (tiling.isTranslate(first) && tiling.isTranslate(second));
        List<Object> key = List.of(
                anywhere,
                owner.entity().vertices(),
                owner.entity().vertices().stream()
                        .map(mesh.cells().get(owner.cell())::get)
                        .map(mesh.cells().get(side.cell())::indexOf)
                        .toList(),
                plain
                        ? List.of()
                        : Stream.concat(first.stream(), second.stream())
                                .map(point -> anywhere ? point.minus(first.get(0)) : point)
                                .toList());
        return transfers.computeIfAbsent(key, unknown -> {
            Matrix onClosure = tile(side.cell()).dofsFrom(tile(owner.cell()), owner.entity(), side.entity());
            List<Integer> closure = element.closureDofs(side.entity());
            return onClosure.selectRows(
                    element.dofs(side.entity()).stream().map(closure::indexOf).toList());
        });
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The element on the reference cell. */
    public Element element() {
        return element;
    }

    public Tile tile(int cell) {
        return tiling.tile(mesh.points(cell));
    }

    /** Why the cells cannot share their DOFs, if they cannot. Nothing else here then has a meaning. */
    public Optional<String> obstacle() {
        return obstacle;
    }

    public List<Dof> dofs() {
        return Collections.unmodifiableList(dofs);
    }

    /** For each DOF of one cell, its value as a combination of the mesh's DOFs, which are given by their numbers. */
    public List<Map<Integer, Real>> weights(int cell) {
        return Collections.unmodifiableList(weights.get(cell));
    }

    /** A basis of the joined functions. Each row has the weights of {@link Tile#functions} for each cell in turn. */
    public Matrix joined() {
        return functions(false);
    }

    /** The same for the functions whose DOFs on the boundary are zero. */
    public Matrix inner() {
        return functions(true);
    }

    private Matrix functions(boolean clamped) {
        int size = tile(0).size();
        int width = size * mesh.cells().size();
        Entity interior = element.cell().interior();
        List<Integer> shared = IntStream.range(0, element.size())
                .filter(local -> !element.entities().get(local).equals(interior))
                .boxed()
                .toList();
        Map<Integer, List<Real>> rows = new TreeMap<>();
        Predicate<Integer> kept = dof -> !(clamped && dofs.get(dof).entity.onBoundary());
        int next = dofs.size();
        for (int cell = 0; cell < mesh.cells().size(); cell++) {
            Matrix given = tile(cell).sharedDofs();
            List<Real> scales = IntStream.range(0, given.rows())
                    .mapToObj(k -> withoutRoot(given.row(k)))
                    .toList();
            Matrix values =
                    Matrix.of(given.rows(), size, (k, j) -> given.get(k, j).times(scales.get(k)));
            List<Map<Integer, Real>> own =
                    shared.stream().map(weights.get(cell)::get).toList();
            List<Integer> needed = IntStream.range(0, shared.size())
                    .filter(k -> own.get(k).keySet().stream().anyMatch(kept))
                    .boxed()
                    .toList();
            // The shared DOFs are independent, so the functions that none sees come first.
            // Then comes a dual to each DOF that is needed.
            Matrix solutions = Matrix.beside(List.of(
                            values,
                            Matrix.of(shared.size(), needed.size(), (k, n) -> Real.of(needed.get(n) == k ? -1 : 0))))
                    .nullSpace();
            int bubbles = size - shared.size();
            for (int n = 0; n < needed.size(); n++) {
                for (Map.Entry<Integer, Real> weight : own.get(needed.get(n)).entrySet()) {
                    if (kept.test(weight.getKey())) {
                        List<Real> row = rows.computeIfAbsent(weight.getKey(), dof -> zeros(width));
                        Real factor = weight.getValue().times(scales.get(needed.get(n)));
                        for (int j = 0; j < size; j++) {
                            int column = cell * size + j;
                            row.set(
                                    column,
                                    row.get(column)
                                            .plus(solutions.get(bubbles + n, j).times(factor)));
                        }
                    }
                }
            }
            for (int k = 0; k < bubbles; k++) {
                List<Real> row = zeros(width);
                Collections.copy(row.subList(cell * size, width), solutions.row(k, 0, size));
                rows.put(next++, row);
            }
        }
        for (List<Real> row : rows.values()) {
            Real scale = withoutRoot(row);
            row.replaceAll(entry -> entry.times(scale));
        }
        return Matrix.ofRows(List.copyOf(rows.values()), width);
    }

    /** A DOF on a slanted facet is often one root times rationals, and those are far quicker to work with. */
    static Real withoutRoot(List<Real> row) {
        return row.stream()
                .filter(entry -> !entry.isZero())
                .findFirst()
                .filter(entry -> !(entry instanceof Rational) && !entry.isSymbolic())
                .map(Real::inverse)
                .orElse(Rational.ONE);
    }

    private static List<Real> zeros(int count) {
        return new ArrayList<>(Collections.nCopies(count, Rational.ZERO));
    }
}
