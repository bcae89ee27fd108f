package org.unisolve.element;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * Integrals over one region, of weights times derivatives of monomials. A moment of v . n has multiples of one weight on every
 * component, and a derivative of a monomial is a multiple of another. So one product of matrices serves them all.
 */
final class EntityIntegrals {
    /** A weight is this factor times distinct weight number {@code index}. */
    private record Multiple(int index, Real factor) {}

    /** By monomial of a block: its derivative is a factor times the monomial with this number, or is zero if that is -1. */
    private record Derivatives(int[] numbers, Real[] factors, boolean isIdentity) {}

    /** A block is named by its first column. */
    private record Source(int block, Monomial orders) {}

    private record Term(Real[] row, int firstColumn, Polynomial weight, Derivatives derivatives) {}

    private final Polytope region;
    private final int dimension;
    private final List<Term> terms = new ArrayList<>();
    private final List<Polynomial> weights = new ArrayList<>();
    /** The numbers of the weights, by a hash that all the multiples of one share. */
    private final Map<Integer, List<Integer>> alike = new HashMap<>();

    private final IdentityHashMap<Polynomial, Multiple> multiples = new IdentityHashMap<>();
    private final Indexer<Monomial> monomials = new Indexer<>();
    private final Map<Source, Derivatives> derivatives = new HashMap<>();

    EntityIntegrals(Polytope region, int dimension) {
        this.region = region;
        this.dimension = dimension;
    }

    /** Asks for the integrals against a block's monomials to be added to a row. */
    void include(Real[] row, Frame.Block block, Monomial orders, Polynomial weight) {
        if (!block.monomials().isEmpty()) {
            terms.add(new Term(
                    row,
                    block.firstColumn(),
                    weight,
                    derivatives.computeIfAbsent(
                            new Source(block.firstColumn(), orders), key -> differentiate(block.monomials(), orders))));
        }
    }

    /** The number of terms. */
    int size() {
        return terms.size();
    }

    /** The first of the multiples stands for them all, so that most factors are 1. */
    private Multiple multiple(Polynomial weight) {
        Real scale = region.frame().scale();
        Real first = weight.coefficient(0);
        // Dividing by a symbol or a sum of surds would cost more than it saves.
        boolean plain = first instanceof Rational
                || (!first.isSymbolic() && first.terms().size() == 1);
        Real unit = plain ? first.inverse() : Rational.ONE;
        int hash = weight.hashCode();
        for (int term = weight.termCount() - 1; term > 0; term /= 3) {
            hash = 31 * hash + weight.coefficient(term).times(unit).fingerprint();
        }
        List<Integer> candidates = alike.computeIfAbsent(hash, key -> new ArrayList<>());
        for (int index : candidates) {
            Optional<Real> ratio = weight.ratioTo(weights.get(index));
            if (ratio.isPresent()) {
                return new Multiple(index, ratio.get().times(scale));
            }
        }
        candidates.add(weights.size());
        Real factor = !plain ? scale : first.times(scale) instanceof Rational ? Rational.ONE : first.times(scale);
        weights.add(plain ? weight.times(scale.over(factor)) : weight);
        return new Multiple(weights.size() - 1, factor);
    }

    private Derivatives differentiate(List<Monomial> block, Monomial orders) {
        Derivatives found = new Derivatives(new int[block.size()], new Real[block.size()], orders.degree() == 0);
        for (int j = 0; j < block.size(); j++) {
            Optional<Monomial> rest = block.get(j).over(orders);
            found.numbers[j] = rest.map(monomials::of).orElse(-1);
            found.factors[j] = Polynomial.derivativeFactor(block.get(j), orders);
        }
        return found;
    }

    /** The integral of each distinct weight times each monomial that is needed. */
    Matrix moments() {
        terms.forEach(term -> multiples.computeIfAbsent(term.weight, this::multiple));
        List<Field> fields =
                weights.stream().map(weight -> Field.of(weight, dimension)).toList();
        Frame frame = new Frame(fields);
        return frame.coefficients(fields)
                .times(MomentTable.of(frame.block(0, 0).monomials(), monomials.items(), region::moment));
    }

    /** Adds all that was asked for, given the {@link #moments}. */
    void addToRows(Matrix moments) {
        // The terms of one row follow each other.
        int[] starts = IntStream.rangeClosed(0, terms.size())
                .filter(i -> i == 0 || i == terms.size() || terms.get(i).row != terms.get(i - 1).row)
                .toArray();
        Parallel.map(starts.length - 1, (long) terms.size() * moments.columns(), k -> {
            for (Term term : terms.subList(starts[k], starts[k + 1])) {
                add(term, Objects.requireNonNull(multiples.get(term.weight)), moments);
            }
            return k;
        });
    }

    private static void add(Term term, Multiple weight, Matrix moments) {
        int[] numbers = term.derivatives.numbers;
        boolean plain = term.derivatives.isIdentity && weight.factor.isOne();
        for (int j = 0, column = term.firstColumn; j < numbers.length; j++, column++) {
            Real moment = numbers[j] < 0 ? Rational.ZERO : moments.get(weight.index, numbers[j]);
            if (!moment.isZero()) {
                term.row[column] = term.row[column].plus(
                        plain
                                ? moment
                                : moment.times(term.derivatives.factors[j]).times(weight.factor));
            }
        }
    }
}
