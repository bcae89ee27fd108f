package org.unisolve.number;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.internal.Limits;

/**
 * A polynomial in one surd, whose coefficients are numbers in earlier surds.
 *
 * <p>Surds may be related in ways that this form does not show. So the sign comes from bounds, and where those cannot
 * exclude zero, from a gcd with the surd's own polynomial. No polynomial is ever factored.
 */
final class Algebraic extends Real {
    private static final int UNKNOWN = 2;
    private static final int FIRST_BITS = 96;
    /** A gcd of high degree is dear, so bounds get a longer try first. */
    private static final int BITS_BEFORE_GCD = 1536;

    final Surd surd;
    final Real[] coefficients;

    private final boolean canonical;
    private final boolean symbolic;
    private final int termCount;
    private volatile int sign = UNKNOWN;

    private Algebraic(Surd surd, Real[] coefficients) {
        this.surd = surd;
        this.coefficients = coefficients;
        boolean allPrime = surd instanceof Surd.SquareRoot root && root.ofPrime;
        boolean anySymbol = surd.modulus[0].isSymbolic();
        int count = 0;
        for (Real c : coefficients) {
            anySymbol |= c.isSymbolic();
            if (c instanceof Algebraic inner) {
                allPrime &= inner.canonical;
                count += inner.termCount;
            } else if (!c.isZero()) {
                count++;
            }
        }
        canonical = allPrime;
        symbolic = anySymbol;
        termCount = count;
    }

    static Real of(Surd surd, Real[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && isPlainZero(coefficients[length - 1])) {
            length--;
        }
        if (length <= 1) {
            return length == 0 ? Rational.ZERO : coefficients[0];
        }
        return new Algebraic(surd, length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length));
    }

    static boolean isPlainZero(Real value) {
        return value instanceof Rational && value.isZero();
    }

    /** Positive if a's last surd comes after all of b's, and zero if they end in the same one. */
    private static int order(Real a, Real b) {
        if (a instanceof Algebraic x) {
            return b instanceof Algebraic y ? x.surd.compareTo(y.surd) : 1;
        }
        return -1;
    }

    static Real sum(Real a, Real b) {
        int order = order(a, b);
        if (order < 0) {
            return sum(b, a);
        }
        if (isPlainZero(b)) {
            return a;
        }
        Algebraic x = (Algebraic) a;
        return of(x.surd, Univariate.sum(x.coefficients, order > 0 ? new Real[] {b} : ((Algebraic) b).coefficients));
    }

    static Real product(Real a, Real b) {
        int order = order(a, b);
        if (order < 0) {
            return product(b, a);
        }
        Algebraic x = (Algebraic) a;
        if (isPlainZero(b)) {
            return b;
        }
        if (b instanceof Algebraic y) {
            Limits.check(
                    "the number of terms in a product of surds",
                    (long) x.termCount * y.termCount,
                    Limits.TERM_PRODUCTS / 10);
            if (order == 0 && x.surd instanceof Surd.SquareRoot root) {
                Real[] p = x.coefficients;
                Real[] q = y.coefficients;
                return of(root, new Real[] {
                    sumOfProducts(p[0], q[0], p[1].times(q[1]), root.radicand()), sumOfProducts(p[0], q[1], p[1], q[0])
                });
            }
            if (order == 0) {
                return of(
                        x.surd,
                        Univariate.divide(Univariate.product(x.coefficients, y.coefficients), x.surd.modulus)
                                .remainder());
            }
        }
        return b instanceof Rational && b.isOne() ? a : of(x.surd, Univariate.scale(x.coefficients, b));
    }

    /** a b + c d. Most numbers here are a single multiple of a root, so that one of the products is zero. */
    private static Real sumOfProducts(Real a, Real b, Real c, Real d) {
        Real first = isPlainZero(a) || isPlainZero(b) ? Rational.ZERO : a.times(b);
        return isPlainZero(c) || isPlainZero(d) ? first : first.plus(c.times(d));
    }

    @Override
    public Real negate() {
        return new Algebraic(surd, Univariate.scale(coefficients, Real.of(-1)));
    }

    @Override
    public Real inverse() {
        if (isZero()) {
            throw new InputException("division by zero");
        }
        checkFieldDegree();
        if (surd instanceof Surd.SquareRoot root) {
            Real a = coefficients[0];
            Real b = coefficients[1];
            Real norm = a.times(a).minus(b.times(b).times(root.radicand()));
            // A zero norm means that the two summands are equal.
            return norm.isZero()
                    ? a.plus(a).inverse()
                    : of(surd, new Real[] {a, b.negate()}).over(norm);
        }
        Real[] common = Univariate.gcd(surd.modulus, coefficients);
        return of(
                surd,
                Univariate.inverse(
                        coefficients, Univariate.divide(surd.modulus, common).quotient()));
    }

    private void checkFieldDegree() {
        if (termCount > 1) {
            Set<Surd> surds = new HashSet<>();
            collectSurds(this, surds);
            long degree = 1;
            for (Surd each : surds) {
                degree *= each.modulus.length - 1;
                Limits.check("the degree of the number field that this needs", degree, Limits.FIELD_DEGREE);
            }
        }
    }

    static void collectSurds(Real value, Set<Surd> surds) {
        if (value instanceof Algebraic x) {
            if (surds.add(x.surd)) {
                collectSurds(x.surd.modulus[0], surds);
            }
            for (Real c : x.coefficients) {
                collectSurds(c, surds);
            }
        }
    }

    @Override
    public boolean isZero() {
        return !canonical && !symbolic && signum() == 0;
    }

    @Override
    public boolean isSymbolic() {
        return symbolic;
    }

    @Override
    public int signum() {
        int known = sign;
        if (known == UNKNOWN) {
            known = findSign();
            sign = known;
        }
        return known;
    }

    private int findSign() {
        if (symbolic) {
            return Signs.require(this);
        }
        for (int bits = FIRST_BITS; ; bits *= 4) {
            int bounded = enclose(bits).signum();
            if (bounded != 0) {
                return bounded;
            }
            if (bits == (surd instanceof Surd.Root ? BITS_BEFORE_GCD : FIRST_BITS) && !canonical && vanishes()) {
                return 0;
            }
        }
    }

    /** The surd is a root of exactly one of two coprime factors of its modulus, so bounds must exclude the other. */
    private boolean vanishes() {
        if (surd instanceof Surd.Root && isPlainZero(Conjugates.reduce(this))) {
            return true;
        }
        Real[] common = Univariate.gcd(surd.modulus, coefficients);
        Real shared = new Algebraic(surd, common);
        Real rest = new Algebraic(surd, Univariate.divide(surd.modulus, common).quotient());
        for (int bits = FIRST_BITS; ; bits *= 2) {
            if (shared.enclose(bits).signum() != 0) {
                return false;
            }
            if (rest.enclose(bits).signum() != 0) {
                return true;
            }
        }
    }

    @Override
    Enclosure enclose(int bits) {
        Enclosure point = surd.enclose(bits);
        Enclosure value = coefficients[coefficients.length - 1].enclose(bits);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            value = value.times(point).plus(coefficients[i].enclose(bits));
        }
        return value;
    }

    /** In the roots of primes, a number has one form. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (canonical && !symbolic && other instanceof Algebraic that && that.canonical && !that.symbolic) {
            return surd.equals(that.surd) && Arrays.equals(coefficients, that.coefficients);
        }
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @Override
    public int fingerprint() {
        int hash = surd.hashCode();
        for (Real c : coefficients) {
            hash = 31 * hash + c.fingerprint();
        }
        return hash;
    }

    @Override
    public long size() {
        long size = surd.modulus[0].size();
        for (Real c : coefficients) {
            size += c.size();
        }
        return size;
    }
}
