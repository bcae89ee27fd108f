package org.unisolve.number;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.layout.Formula;

/** An irrational building block: a square root, or a real root of a polynomial with integer coefficients. */
public abstract sealed class Surd implements Comparable<Surd> {
    /** Sorts surds so that a square root follows everything under its sign, whatever order they were made in. */
    final int depth;
    /** A monic squarefree polynomial that vanishes here. It need not be irreducible. */
    final Real[] modulus;

    private final Formula formula;
    private final String text;
    private volatile @Nullable Enclosure best;

    private Surd(int depth, Real[] modulus, Formula formula) {
        this.depth = depth;
        this.modulus = modulus;
        this.formula = formula;
        text = formula.text();
    }

    abstract Enclosure refine(int bits, @Nullable Enclosure previous);

    final Enclosure enclose(int bits) {
        Enclosure known = best;
        if (known == null || known.bits() < bits) {
            known = refine(bits, known);
            best = known;
        }
        return known.at(bits);
    }

    final Formula formula() {
        return formula;
    }

    /** The surd as a number. */
    public final Real value() {
        return Algebraic.of(this, new Real[] {Rational.ZERO, Rational.ONE});
    }

    @Override
    public final int compareTo(Surd other) {
        if (depth != other.depth) {
            return Integer.compare(depth, other.depth);
        }
        return text.length() != other.text.length()
                ? Integer.compare(text.length(), other.text.length())
                : text.compareTo(other.text);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Surd surd && text.equals(surd.text);
    }

    @Override
    public final int hashCode() {
        return text.hashCode();
    }

    @Override
    public final String toString() {
        return text;
    }

    /** The positive square root of a positive number. */
    public static final class SquareRoot extends Surd {
        private final Real radicand;
        /** Square roots of distinct primes satisfy no relation, so sums of their products are canonical. */
        final boolean ofPrime;

        SquareRoot(Real radicand, boolean ofPrime) {
            super(
                    depthOver(radicand),
                    new Real[] {radicand.negate(), Rational.ZERO, Rational.ONE},
                    new Formula.Call("sqrt", List.of(radicand.formula())));
            this.radicand = radicand;
            this.ofPrime = ofPrime;
        }

        private static int depthOver(Real radicand) {
            return radicand instanceof Algebraic inner ? inner.surd.depth + 2 : 0;
        }

        public Real radicand() {
            return radicand;
        }

        @Override
        Enclosure refine(int bits, @Nullable Enclosure previous) {
            return radicand.enclose(bits + 8).sqrt();
        }
    }

    /** {@code root(p, i)}: the i-th real root of p, counted upwards from 0. */
    public static final class Root extends Surd {
        private final IntegerPolynomial polynomial;
        private final int index;
        private final Enclosure isolating;

        /** The real roots in rising order, from an interval for each. They share their long coefficients. */
        static List<Root> all(IntegerPolynomial polynomial, List<Enclosure> isolating) {
            Real[] monic = Univariate.monic(polynomial.toReals());
            Formula formula = polynomial.formula();
            return IntStream.range(0, isolating.size())
                    .mapToObj(i -> new Root(polynomial, monic, formula, i, isolating.get(i)))
                    .toList();
        }

        private Root(IntegerPolynomial polynomial, Real[] monic, Formula formula, int index, Enclosure isolating) {
            super(1, monic, new Formula.Call("root", List.of(formula, Formula.number(String.valueOf(index)))));
            this.polynomial = polynomial;
            this.index = index;
            this.isolating = isolating;
        }

        /** The integer coefficients of p, constant first. */
        public List<Real> coefficients() {
            return List.of(polynomial.toReals());
        }

        public int index() {
            return index;
        }

        @Override
        Enclosure refine(int bits, @Nullable Enclosure previous) {
            return polynomial.narrow(previous == null ? isolating : previous, bits);
        }
    }
}
