package org.unisolve.cell.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.FormalFunctionals;
import org.unisolve.element.Functional;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * The functions of one cell, and the functionals that it shares with its neighbours.
 *
 * @param functions a basis of the space, then any repeats, which no shared DOF sees: the constant of enriched Galerkin is one
 * @param listed the element, if the functionals were inferred from its basis, and so are not dual to it
 * @param known the values on the space's basis of any functionals that have been applied already
 */
record LocalSpace(
        Cell cell,
        Space space,
        List<Field> functions,
        List<Functional> functionals,
        Optional<Element> listed,
        Map<Functional, List<Real>> known) {
    /** In a smaller space, applying functionals is as quick as combining the values of others. */
    private static final int FEWEST_COMBINED = 60;

    static LocalSpace of(Triple triple) {
        return of(triple, Map.of());
    }

    /** @param dual a row for each of the triple's functionals, and a column for each function of its space's basis */
    static LocalSpace of(Triple triple, Matrix dual) {
        Map<Functional, List<Real>> known = new HashMap<>();
        IntStream.range(0, dual.rows())
                .filter(i -> !triple.functionals().get(i).entity().isCell())
                .forEach(i -> known.put(triple.functionals().get(i), dual.row(i)));
        return of(triple, known);
    }

    private static LocalSpace of(Triple triple, Map<Functional, List<Real>> known) {
        return new LocalSpace(
                triple.cell(),
                triple.space(),
                triple.space().basis(),
                triple.functionals().stream()
                        .filter(functional -> !functional.entity().isCell())
                        .toList(),
                Optional.empty(),
                known);
    }

    static LocalSpace of(Element element) {
        return of(element, InferredFunctionals::of);
    }

    /** @param inference gives the shared functionals of a listed basis without repeats */
    static LocalSpace of(Element element, Function<Element, List<Functional>> inference) {
        if (element.triple().isPresent()) {
            return of(element.triple().get());
        }
        List<Integer> order = IntStream.range(0, element.size())
                .boxed()
                .sorted(Comparator.comparing(i -> element.entities().get(i).dimension()))
                .toList();
        List<Field> sorted = element.basis(order);
        List<Integer> independent = new Frame(sorted)
                .coefficients(sorted).transpose().echelon().pivots().stream()
                        .map(order::get)
                        .toList();
        List<Field> functions = new ArrayList<>(element.space().basis());
        for (int i = 0; i < element.size(); i++) {
            if (!independent.contains(i)) {
                if (!element.entities().get(i).isCell()) {
                    throw new InputException(
                            "function " + i + " is a combination of the others, so they are not a basis");
                }
                functions.add(element.basis(i));
            }
        }
        Element basis = Element.ofBasis(
                element.cell(),
                element.basis(independent),
                independent.stream().map(element.entities()::get).toList());
        return new LocalSpace(
                element.cell(), element.space(), functions, inference.apply(basis), Optional.of(element), Map.of());
    }

    /** The functionals on the entities that pass a test, which holds of all the parts of each. */
    List<Functional> functionals(Predicate<Entity> test) {
        return functionals.stream()
                .filter(functional -> test.test(functional.entity()))
                .toList();
    }

    /** The matrix that turns the values of those functionals into the element's own DOFs there. */
    Matrix toOwnDofs(Predicate<Entity> test) {
        List<Functional> applied = functionals(test);
        List<Field> own = listed.stream()
                .flatMap(element -> IntStream.range(0, element.size())
                        .filter(i -> test.test(element.entities().get(i)))
                        .mapToObj(element::basis))
                .toList();
        if (listed.isPresent() && own.size() != applied.size()) {
            throw new Tile.CannotJoinException("no functionals were found that its functions are dual to");
        }
        return own.isEmpty()
                ? Matrix.identity(applied.size())
                : Functional.apply(applied, own).inverse();
    }

    Matrix dofs(List<Functional> applied) {
        int dimension = space.dimension();
        Matrix values = applied.isEmpty()
                ? Matrix.identity(0)
                : recalled(applied)
                        .or(() -> combined(applied))
                        .orElseGet(() -> Functional.applyToBasis(applied, space));
        return Matrix.of(applied.size(), functions.size(), (i, j) -> j < dimension ? values.get(i, j) : Rational.ZERO);
    }

    private Optional<Matrix> recalled(List<Functional> applied) {
        return Optional.of(applied)
                .filter(known.keySet()::containsAll)
                .map(own -> Matrix.ofRows(own.stream().map(known::get).toList(), space.dimension()));
    }

    /** A neighbour's functionals are usually combinations of this cell's own. */
    private Optional<Matrix> combined(List<Functional> applied) {
        Set<Entity> entities = applied.stream().map(Functional::entity).collect(Collectors.toSet());
        List<Functional> own = functionals(entities::contains);
        return recalled(own)
                .filter(values -> values.rows() > 0 && values.columns() >= FEWEST_COMBINED)
                .flatMap(values -> FormalFunctionals.combinations(applied, own).map(weights -> weights.times(values)));
    }
}
