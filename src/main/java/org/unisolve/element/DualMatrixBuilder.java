package org.unisolve.element;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.unisolve.base.InputException;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Jet;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * Applies many functionals to many functions.
 *
 * <p>On polynomials a functional is one row over the monomials of a frame, and integrals of monomials have closed forms,
 * so the work is two matrix products.
 */
final class DualMatrixBuilder {
    private final Frame frame;
    private final List<Real[]> rows;
    private final Map<Polytope, EntityIntegrals> integrals = new LinkedHashMap<>();

    private DualMatrixBuilder(List<Functional> functionals, Frame frame) {
        this.frame = frame;
        rows = Parallel.map(
                functionals.size(), (long) functionals.size() * frame.columns(), i -> pointRow(functionals.get(i)));
        for (int i = 0; i < functionals.size(); i++) {
            if (functionals.get(i).point().isEmpty()) {
                collect(i, functionals.get(i));
            }
        }
        // The greatest region goes first, so that the other threads finish the rest and then help with it.
        List<EntityIntegrals> regions = integrals.values().stream()
                .sorted(Comparator.comparing(EntityIntegrals::size).reversed())
                .toList();
        List<Matrix> moments = Parallel.map(
                regions.size(),
                (long) functionals.size() * frame.columns(),
                k -> regions.get(k).moments());
        for (int k = 0; k < regions.size(); k++) {
            regions.get(k).addToRows(moments.get(k));
        }
    }

    /** The matrix whose entry (i, j) is functional i applied to function j. The functions come in two forms. */
    static Matrix apply(
            List<Functional> functionals, Frame frame, Supplier<Matrix> coefficients, Supplier<List<Field>> functions) {
        return onMonomials(functionals, frame)
                .map(rows -> rows.times(coefficients.get().transpose()))
                .orElseGet(() -> CollapsedDualMatrix.apply(functionals, functions.get()));
    }

    /** The functionals applied to each column of a frame, if everything is polynomial. */
    static Optional<Matrix> onMonomials(List<Functional> functionals, Frame frame) {
        if (frame.columns() == 0
                || frame.partition().isSkeleton()
                || !frame.isPolynomial()
                || !functionals.stream().allMatch(Functional::hasPlainWeights)) {
            return Optional.empty();
        }
        List<List<Real>> rows = new DualMatrixBuilder(functionals, frame)
                .rows.stream().map(Arrays::asList).toList();
        return Optional.of(Matrix.ofRows(rows, frame.columns()));
    }

    static Matrix oneByOne(List<Functional> functionals, List<Field> functions) {
        return Matrix.ofRows(
                Parallel.map(
                        functionals.size(),
                        100L * functionals.size() * functions.size(),
                        i -> functions.stream().map(functionals.get(i)::apply).toList()),
                functions.size());
    }

    private Frame.Block block(int piece, Jet jet) {
        if (!jet.shape().equals(frame.shape())) {
            throw new InputException("a functional of a " + jet.shape() + " cannot be applied to a " + frame.shape());
        }
        return frame.block(piece, jet.component());
    }

    private Real[] pointRow(Functional functional) {
        Real[] row = new Real[frame.columns()];
        Arrays.fill(row, Rational.ZERO);
        functional.point().ifPresent(point -> {
            Function<Monomial, Real> values = point.monomialValues();
            int piece = frame.partition().piecesAt(point).get(0);
            functional.form().weights(0).forEach((jet, weight) -> {
                Frame.Block block = block(piece, jet);
                Real factor = weight.numerator().apply(values);
                for (int j = 0; j < block.monomials().size(); j++) {
                    int column = block.firstColumn() + j;
                    row[column] = row[column].plus(
                            factor.times(differentiated(block.monomials().get(j), jet.orders(), values)));
                }
            });
        });
        return row;
    }

    private static Real differentiated(Monomial monomial, Monomial orders, Function<Monomial, Real> measure) {
        if (orders.variables() == 0) {
            return measure.apply(monomial);
        }
        return monomial.over(orders)
                .map(rest -> measure.apply(rest).times(Polynomial.derivativeFactor(monomial, orders)))
                .orElse(Rational.ZERO);
    }

    private void collect(int row, Functional functional) {
        Polytope region = functional.entity().polytope();
        if (frame.partition().isWhole()) {
            include(row, functional, region, 0);
            return;
        }
        Partition.Within within = frame.partition().on(region);
        for (int k : within.partition().distinctPieces()) {
            include(
                    row,
                    functional,
                    within.partition().isWhole()
                            ? region
                            : within.partition().pieces().get(k),
                    within.parents().get(k));
        }
    }

    private void include(int row, Functional functional, Polytope part, int piece) {
        EntityIntegrals own = integrals.computeIfAbsent(part, key -> new EntityIntegrals(key, frame.dimension()));
        functional
                .form()
                .weights(0)
                .forEach((jet, weight) ->
                        own.include(rows.get(row), block(piece, jet), jet.orders(), weight.numerator()));
    }

    /** The integrals of the products of two lists of scalar polynomials, from those of monomials. */
    static Matrix products(List<Field> left, List<Field> right, Function<Monomial, Real> moment) {
        Frame rows = new Frame(left);
        Frame columns = new Frame(right);
        List<Monomial> a = rows.block(0, 0).monomials();
        List<Monomial> b = columns.block(0, 0).monomials();
        return rows.coefficients(left)
                .times(MomentTable.of(a, b, moment))
                .times(columns.coefficients(right).transpose());
    }
}
