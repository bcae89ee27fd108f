package org.unisolve.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Recipe;
import org.unisolve.format.json.Json;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;

/**
 * How the functions of an edge or face change when its vertices are listed in another order.
 *
 * @param dofs the numbers of the entity's functions
 * @param matrix row i gives function i of the reordered entity as a combination of the present ones
 */
public record Transformation(Entity entity, Move move, List<Integer> dofs, Matrix matrix) {
    /** A generator of an entity's symmetries. */
    public enum Move {
        REVERSE,
        ROTATE,
        REFLECT;

        /** The new order of the entity's vertices. */
        public List<Integer> permutation(CellType type) {
            if (this == REVERSE) {
                return List.of(1, 0);
            }
            if (type.isSimplex()) {
                return this == ROTATE ? List.of(2, 0, 1) : List.of(0, 2, 1);
            }
            return this == ROTATE ? List.of(2, 0, 3, 1) : List.of(0, 2, 1, 3);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The transformations of every edge and face that has DOFs, other than the cell itself. */
    public static List<Transformation> of(Element element) {
        return element.cell().entities().stream()
                .filter(entity -> !entity.isCell()
                        && entity.dimension() > 0
                        && entity.dimension() < 3
                        && !element.dofs(entity).isEmpty())
                .flatMap(entity -> of(element, entity).stream())
                .toList();
    }

    /** The reversal of an edge, or the rotation and reflection of a face. */
    public static List<Transformation> of(Element element, Entity entity) {
        if (entity.dimension() < 1 || entity.dimension() > 2 || entity.isCell()) {
            throw new InputException("only edges and faces that cells can share have transformations, not " + entity);
        }
        return moves(entity).stream()
                .map(move -> new Transformation(
                        entity,
                        move,
                        element.dofs(entity),
                        matrix(element, entity, move.permutation(entity.type()), move.toString())))
                .toList();
    }

    /** The matrix for each order of the vertices of an edge or face that keeps its shape, by the cell's numbers for them. */
    @Internal
    public static Map<List<Integer>, Matrix> ofEveryOrder(Element element, Entity entity) {
        List<Integer> standard = NaturalTrace.inAxisOrder(entity).vertices();
        List<List<Integer>> orders = new ArrayList<>(
                List.of(IntStream.range(0, standard.size()).boxed().toList()));
        for (int i = 0; i < orders.size(); i++) {
            for (Move move : moves(entity)) {
                List<Integer> next = move.permutation(entity.type()).stream()
                        .map(orders.get(i)::get)
                        .toList();
                if (!orders.contains(next)) {
                    orders.add(next);
                }
            }
        }
        Map<List<Integer>, Matrix> matrices = new LinkedHashMap<>();
        orders.forEach(order ->
                matrices.put(order.stream().map(standard::get).toList(), matrix(element, entity, order, "reorder")));
        return matrices;
    }

    private static List<Move> moves(Entity entity) {
        return entity.dimension() == 1 ? List.of(Move.REVERSE) : List.of(Move.ROTATE, Move.REFLECT);
    }

    private static Matrix matrix(Element element, Entity entity, List<Integer> order, String verb) {
        Entity turned = NaturalTrace.turned(NaturalTrace.inAxisOrder(entity), order);
        return element.dofs(entity).isEmpty()
                ? Matrix.identity(0)
                : element.recipe()
                        .map(recipe -> byFunctionals(element, entity, turned, recipe))
                        .orElseGet(() -> byTraces(element, entity, turned))
                        .orElseThrow(() -> new InputException(element.name() + " has no transformation to " + verb + " "
                                + entity + ": that changes the span of its functionals there"));
    }

    /** The definition is run again on the turned entity. If its functionals there are T l, the new functions are T^-T phi. */
    private static Optional<Matrix> byFunctionals(Element element, Entity entity, Entity turned, Recipe recipe) {
        List<Integer> dofs = element.dofs(entity);
        Matrix values = turnedFunctionals(element, turned, recipe);
        Matrix others = values.selectRows(IntStream.range(0, element.size())
                .filter(i -> !dofs.contains(i))
                .boxed()
                .toList());
        return values.columns() == dofs.size() && others.isZero()
                ? Optional.of(values.selectRows(dofs).inverse())
                : Optional.empty();
    }

    /** A row for each basis function, and a column for each functional that the definition gives a turned entity. */
    static Matrix turnedFunctionals(Element element, Entity turned, Recipe recipe) {
        List<Functional> functionals = recipe.onEntity().apply(turned);
        List<Integer> dofs = element.dofs(element.cell().entity(turned.dimension(), turned.index()));
        int[] places = IntStream.range(0, element.size()).map(dofs::indexOf).toArray();
        // The element's own functionals are dual to its basis, so their combinations need not be applied to it.
        return element.triple()
                .flatMap(triple -> FormalFunctionals.combinations(
                        functionals,
                        dofs.stream().map(element.functionals()::get).toList()))
                .map(weights -> Matrix.of(
                        element.size(),
                        weights.rows(),
                        (i, j) -> places[i] < 0 ? Rational.ZERO : weights.get(j, places[i])))
                .orElseGet(() -> Functional.apply(functionals, element.basis()).transpose());
    }

    /** Without functionals, the new functions are those that look from the turned entity as the old did from the original. */
    private static Optional<Matrix> byTraces(Element element, Entity entity, Entity turned) {
        List<Integer> dofs = element.dofs(entity);
        Space after = Space.of(NaturalTrace.of(element, turned, dofs));
        if (after.dimension() < dofs.size()) {
            throw new InputException(element.name() + " has no functionals, and its traces on " + entity
                    + " do not determine a transformation");
        }
        return after.coordinates(NaturalTrace.of(element, entity, dofs));
    }

    @Internal
    public Map<String, Object> json() {
        return Json.object(
                "dimension",
                entity.dimension(),
                "entity",
                entity.index(),
                "move",
                move,
                "dofs",
                dofs,
                "matrix",
                matrix);
    }

    @Override
    public String toString() {
        return move + " " + entity + ", DOFs " + dofs + "\n" + matrix;
    }
}
