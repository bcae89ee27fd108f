package org.unisolve.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Triple;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;

/**
 * The functions of one cell, and the functionals that it shares with its neighbours.
 *
 * @param functions a basis of the space, then any repeats, which no shared DOF sees: the constant of enriched Galerkin is one
 */
record LocalSpace(Cell cell, Space space, List<Field> functions, List<Functional> functionals) {
    static LocalSpace of(Triple triple) {
        return new LocalSpace(
                triple.cell(),
                triple.space(),
                triple.space().basis(),
                triple.functionals().stream()
                        .filter(functional -> !functional.entity().isCell())
                        .toList());
    }

    static LocalSpace of(Element element) {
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
        return new LocalSpace(element.cell(), element.space(), functions, InferredFunctionals.of(basis));
    }

    Matrix dofs(List<Functional> applied) {
        int dimension = space.dimension();
        Matrix values = applied.isEmpty() ? Matrix.identity(0) : Functional.applyToBasis(applied, space);
        return Matrix.of(applied.size(), functions.size(), (i, j) -> j < dimension ? values.get(i, j) : Rational.ZERO);
    }
}
