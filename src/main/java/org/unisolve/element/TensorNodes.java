package org.unisolve.element;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.Progress;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Shape;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Parallel;
import org.unisolve.number.CardinalPolynomials;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Surd;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/** The basis of Q_k at a grid of nodes, which needs only the one-dimensional factors. */
final class TensorNodes {
    private final int dimension;
    /** By axis and node: the coefficients of a factor, constant first. */
    private final List<List<List<Real>>> factors = new ArrayList<>();
    /** By function and axis: the number of its node. */
    private final List<int[]> nodes;

    private final List<Monomial> monomials;

    private TensorNodes(List<List<Real>> axes, List<int[]> nodes, List<Monomial> monomials) {
        dimension = axes.size();
        for (List<Real> axis : axes) {
            int same = axes.indexOf(axis);
            factors.add(same < factors.size() ? factors.get(same) : CardinalPolynomials.at(axis));
        }
        this.nodes = nodes;
        this.monomials = monomials;
    }

    /** The shortcut, if the functionals are values at a full grid and the space is all polynomials of matching degrees. */
    static Optional<TensorNodes> of(Triple triple) {
        Frame frame = triple.space().frame();
        int dimension = triple.cell().geometricDimension();
        int count = triple.functionals().size();
        if (frame.shape().rank() > 0
                || !frame.partition().isWhole()
                || !frame.isPolynomial()
                || frame.columns() != count) {
            return Optional.empty();
        }
        Field value = Field.unknown(Shape.SCALAR, dimension);
        List<List<Real>> axes =
                Stream.<List<Real>>generate(ArrayList::new).limit(dimension).toList();
        List<int[]> nodes = new ArrayList<>();
        for (Functional functional : triple.functionals()) {
            if (functional.point().isEmpty() || !functional.form().equals(value)) {
                return Optional.empty();
            }
            Point point = functional.point().get();
            nodes.add(IntStream.range(0, dimension)
                    .map(i -> numberOf(point.get(i), axes.get(i)))
                    .toArray());
        }
        List<Monomial> monomials = frame.block(0, 0).monomials();
        boolean grid = axes.stream()
                        .map(axis -> BigInteger.valueOf(axis.size()))
                        .reduce(BigInteger.ONE, BigInteger::multiply)
                        .equals(BigInteger.valueOf(count))
                && nodes.stream().map(Monomial::of).distinct().count() == count
                && monomials.stream()
                        .allMatch(m -> m.variables() <= dimension
                                && IntStream.range(0, dimension)
                                        .allMatch(
                                                i -> m.exponent(i) < axes.get(i).size()));
        return grid && triple.space().dimension() == count
                ? Optional.of(new TensorNodes(axes, nodes, monomials))
                : Optional.empty();
    }

    private static int numberOf(Real node, List<Real> axis) {
        if (!axis.contains(node)) {
            axis.add(node);
        }
        return axis.indexOf(node);
    }

    /** Whether multiplying out would join several fields of high degree, which is costly and long to print. */
    boolean hasRoots() {
        return dimension > 1
                && factors.stream()
                        .flatMap(List::stream)
                        .flatMap(List::stream)
                        .flatMap(c -> c.terms().stream())
                        .flatMap(term -> term.powers().stream())
                        .anyMatch(power -> power.surd() instanceof Surd.Root);
    }

    List<Field> factors(int function) {
        return IntStream.range(0, dimension)
                .mapToObj(axis -> {
                    List<Real> coefficients = factors.get(axis).get(nodes.get(function)[axis]);
                    return Field.of(
                            Polynomial.sum(IntStream.range(0, coefficients.size())
                                    .mapToObj(i -> Polynomial.of(coefficients.get(i), Monomial.ONE.with(axis, i)))
                                    .toList()),
                            dimension);
                })
                .toList();
    }

    List<Field> basis() {
        Progress progress = new Progress("multiplying out " + nodes.size() + " functions", nodes.size());
        return Parallel.map(nodes.size(), (long) nodes.size() * nodes.size(), function -> {
            List<Real> products = List.of(Rational.ONE);
            for (int axis = 0; axis < dimension; axis++) {
                List<Real> factor = factors.get(axis).get(nodes.get(function)[axis]);
                List<Real> longer = new ArrayList<>(products.size() * factor.size());
                for (Real product : products) {
                    for (int i = factor.size() - 1; i >= 0; i--) {
                        longer.add(product.times(factor.get(i)));
                    }
                }
                products = longer;
            }
            progress.step();
            return Field.of(Polynomial.ofSorted(monomials, products), dimension);
        });
    }
}
