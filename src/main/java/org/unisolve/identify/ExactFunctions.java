package org.unisolve.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.element.Nodes;
import org.unisolve.function.Field;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** Formulas, about which everything is decided exactly. */
final class ExactFunctions implements Functions {
    private final List<Field> functions;
    private final int dimension;
    private final Space span;

    ExactFunctions(List<Field> functions, int dimension) {
        this.functions = functions;
        this.dimension = dimension;
        span = Space.of(functions);
    }

    private record Weights(List<Integer> outside, List<Map<Integer, Real>> rows) implements Expansion {
        @Override
        public boolean isInSpace(int function) {
            return !outside.contains(function);
        }

        @Override
        public List<Integer> support(int function) {
            return List.copyOf(rows.get(function).keySet());
        }

        @Override
        public Real weight(int function, int basis) {
            return rows.get(function).getOrDefault(basis, Rational.ZERO);
        }

        @Override
        public double error() {
            return 0;
        }
    }

    @Override
    public Optional<Expansion> expand(Element element, List<Integer> independent) {
        List<Integer> outside = outside(element.space(), functions.size() / 2 + 1);
        if (2 * outside.size() > functions.size()) {
            return Optional.empty();
        }
        // Functionals give the weights with no solve, and project a function from outside the space too.
        boolean byFunctionals = element.dual().isPresent()
                && element.space().frame().partition().isWhole()
                && span.frame().partition().isWhole();
        List<Integer> chosen = IntStream.range(0, functions.size())
                .filter(i -> !outside.contains(i)
                        || (byFunctionals && functions.get(i).isPolynomial()))
                .boxed()
                .toList();
        List<Field> expanded = chosen.stream().map(functions::get).toList();
        Matrix weights = byFunctionals
                ? element.dual().orElseThrow().apply(expanded).transpose()
                : Space.of(element.basis(independent)).coordinates(expanded).orElseThrow();
        List<Map<Integer, Real>> rows = Stream.<Map<Integer, Real>>generate(TreeMap::new)
                .limit(functions.size())
                .toList();
        for (int i = 0; i < chosen.size(); i++) {
            for (int j = 0; j < independent.size(); j++) {
                if (!weights.get(i, j).isZero()) {
                    rows.get(chosen.get(i)).put(independent.get(j), weights.get(i, j));
                }
            }
        }
        return Optional.of(new Weights(outside, rows));
    }

    private List<Integer> outside(Space space, int most) {
        List<Integer> outside = new ArrayList<>();
        for (int start = 0; start < functions.size() && outside.size() < most; ) {
            OptionalInt next = space.firstOutside(functions.subList(start, functions.size()));
            if (next.isEmpty()) {
                break;
            }
            start += next.getAsInt() + 1;
            outside.add(start - 1);
        }
        return outside;
    }

    @Override
    public Gap gap(Element element) {
        Space theirs = element.space();
        int joint = span.plus(theirs).dimension();
        List<Field> own = span.independentSubset();
        int shared = (int) functions.stream().filter(element.basis()::contains).count();
        // Where most functions are the element's own, the rest of its basis says more than monomials do.
        List<Field> stock = 2 * shared >= functions.size() ? element.basis() : theirs.reducedBasis();
        List<Field> filled =
                Space.of(Stream.concat(own.stream(), stock.stream()).toList()).independentSubset();
        return new Gap(
                joint - rank(),
                joint - theirs.dimension(),
                filled.subList(own.size(), filled.size()),
                outside(theirs, functions.size()),
                shared);
    }

    @Override
    public int rank() {
        return span.dimension();
    }

    @Override
    public Optional<Real> constantSum(List<Integer> chosen) {
        return chosen.stream()
                .map(functions::get)
                .reduce(Field::plus)
                .filter(sum -> sum.shape().rank() == 0)
                .flatMap(sum -> {
                    Optional<Real> first = sum.piece(0).constant();
                    return first.filter(constant -> sum.equals(Field.of(constant)));
                });
    }

    @Override
    public Optional<List<Point>> nodes(Optional<Element> holder) {
        return Nodes.of(functions, dimension);
    }

    @Override
    public Functions pulledBack(Cell cell) {
        Element moved = Element.ofBasis(cell, functions, Collections.nCopies(functions.size(), cell.interior()))
                .withMapping(Mapping.IDENTITY)
                .on(cell.type().reference().points());
        return new ExactFunctions(moved.basis(), cell.dimension());
    }

    @Override
    public boolean same(Real a, Real b) {
        return a.equals(b);
    }
}
