package org.unisolve.direct;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.element.Element;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.Combinations;
import org.unisolve.polynomial.Monomial;

/**
 * The linear conditions that cut an element's space out of its {@link Envelope}, as polynomials in J.
 *
 * <p>They are found by interpolation: the conditions of lowest degree that hold on one random cell after another, until
 * a further cell removes none. Most depend on J only through the metric, J^T J, and that is tried first.
 */
final class Constraints {
    private static final int MOST_TERMS = 45;

    /** The monomials of one degree in the entries of J, or of the metric. */
    private record Terms(boolean metric, List<Monomial> monomials) {
        static Terms of(boolean metric, int d, int degree) {
            return new Terms(
                    metric,
                    Monomial.upTo(metric ? d * (d + 1) / 2 : d * d, degree).stream()
                            .filter(m -> m.degree() == degree)
                            .toList());
        }

        List<Real> at(Matrix jacobian) {
            Matrix matrix = metric ? jacobian.transpose().times(jacobian) : jacobian;
            Point entries = new Point(IntStream.range(0, matrix.rows())
                    .mapToObj(i -> matrix.row(i).subList(metric ? i : 0, matrix.columns()))
                    .flatMap(List::stream)
                    .toList());
            return monomials.stream().map(entries.monomialValues()).toList();
        }
    }

    private final Terms terms;
    private final int count;

    /** For each condition: a row for each term, and a column for each function of the envelope. */
    private final List<Matrix> conditions;

    private Constraints(Terms terms, int count, List<Matrix> conditions) {
        this.terms = terms;
        this.count = count;
        this.conditions = conditions;
    }

    static Constraints of(Element element, Envelope envelope) {
        int d = element.cell().dimension();
        int count = envelope.functions.size() - element.size();
        List<Matrix> annihilators = new ArrayList<>();
        IntFunction<Matrix> annihilator = k -> {
            while (annihilators.size() <= k) {
                annihilators.add(envelope.coordinates(
                                envelope.samples.get(annihilators.size()).functions())
                        .nullSpace());
            }
            return annihilators.get(k);
        };
        Matrix span = span(annihilator, envelope.functions.size());
        return IntStream.rangeClosed(1, d > 2 ? 2 : 4)
                .boxed()
                .flatMap(degree -> Stream.of(Terms.of(true, d, degree), Terms.of(false, d, degree)))
                .filter(terms -> terms.monomials.size() <= MOST_TERMS)
                .sorted(Comparator.comparing(terms -> terms.monomials.size()))
                .flatMap(terms -> interpolate(terms, count, span, annihilator, envelope.samples).stream())
                .findFirst()
                .orElseThrow(() -> new InputException("the conditions that give the space of " + element.name()
                        + " are not polynomials of low degree in J; give --vertices for the matrix on one cell"));
    }

    /** A basis of all the conditions on all cells, reduced from the last column so that each holds few of the further functions. */
    private static Matrix span(IntFunction<Matrix> annihilator, int width) {
        List<List<Real>> rows = new ArrayList<>();
        Matrix span = Matrix.ofRows(rows, width);
        for (int k = 0, before = -1; span.rows() > before; k++) {
            before = span.rows();
            rows.addAll(rowsOf(reversed(annihilator.apply(k))));
            span = Matrix.ofRows(rows, width).echelon().rows();
        }
        return reversed(span);
    }

    private static Matrix reversed(Matrix matrix) {
        return Matrix.of(matrix.rows(), matrix.columns(), (i, j) -> matrix.get(i, matrix.columns() - 1 - j));
    }

    private static List<List<Real>> rowsOf(Matrix matrix) {
        return IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toList();
    }

    private static Optional<Constraints> interpolate(
            Terms terms, int count, Matrix span, IntFunction<Matrix> annihilator, SampledSpaces samples) {
        int size = terms.monomials.size();
        int unknowns = size * span.rows();
        List<List<Real>> equations = new ArrayList<>();
        for (int k = 0, rank = -1; ; k++) {
            Matrix members = annihilator
                    .apply(k)
                    .nullSpace()
                    .times(span.transpose())
                    .echelon()
                    .rows();
            List<Real> values = terms.at(samples.get(k).jacobian());
            equations.addAll(rowsOf(Matrix.of(
                    members.rows(), unknowns, (i, j) -> members.get(i, j / size).times(values.get(j % size)))));
            if (k < size) {
                continue;
            }
            // Most trials fail, and a rank shows that long before the equations could be solved.
            Matrix system = Matrix.ofRows(equations, unknowns);
            int reached = system.rankFromBelow();
            if (unknowns - reached < count) {
                return Optional.empty();
            }
            if (reached == rank) {
                Constraints found = new Constraints(
                        terms,
                        count,
                        rowsOf(system.nullSpace().echelon().rows()).stream()
                                .map(solution -> Matrix.of(size, span.rows(), (i, j) -> solution.get(j * size + i))
                                        .times(span))
                                .toList());
                return Optional.of(found)
                        .filter(each -> !each.conditions.isEmpty()
                                && each.all(samples.get(0).jacobian()).rank() == count);
            }
            rank = reached;
        }
    }

    private Matrix all(Matrix jacobian) {
        Combinations values = new Combinations(terms.at(jacobian));
        List<Matrix> byFunction = conditions.stream().map(Matrix::transpose).toList();
        return Matrix.of(
                conditions.size(),
                conditions.get(0).columns(),
                (i, j) -> values.with(byFunction.get(i).row(j)));
    }

    /** A row for each independent condition on a cell with this Jacobian. */
    Matrix at(Matrix jacobian) {
        Matrix all = all(jacobian);
        return all.rows() == count
                ? all
                : all.selectRows(all.transpose().echelon().pivots());
    }
}
