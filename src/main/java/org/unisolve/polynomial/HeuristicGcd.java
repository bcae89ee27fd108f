package org.unisolve.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.internal.Limits;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;

/**
 * The gcd of polynomials with rational coefficients, by the method of Char, Geddes and Gonnet: put a large whole number in
 * for a variable, and read the gcd of the results as digits in that base. If the base is above twice the smaller polynomial's
 * greatest coefficient, a candidate that divides both is the gcd.
 */
final class HeuristicGcd {
    private static final int ATTEMPTS = 4;

    private HeuristicGcd() {}

    /** A multiple of the gcd, unless a coefficient is irrational or every base was unlucky. */
    static Optional<Polynomial> of(Polynomial a, Polynomial b) {
        return Stream.of(a, b).flatMap(p -> coefficients(p).stream()).allMatch(Rational.class::isInstance)
                ? overIntegers(primitive(a), primitive(b))
                : Optional.empty();
    }

    private static Optional<Polynomial> overIntegers(Polynomial a, Polynomial b) {
        Real content = Term.content(Stream.concat(coefficients(a).stream(), coefficients(b).stream())
                .toList());
        if (a.isZero() || b.isZero()) {
            return Optional.of(a.plus(b));
        }
        if (a.isConstant() || b.isConstant()) {
            return Optional.of(Polynomial.of(content));
        }
        Polynomial p = primitive(a);
        Polynomial q = primitive(b);
        int variable = Math.max(p.greatest(Monomial::variables), q.greatest(Monomial::variables)) - 1;
        BigInteger base = height(p).min(height(q)).shiftLeft(1).add(BigInteger.valueOf(29));
        for (int attempt = 0;
                attempt < ATTEMPTS && (long) base.bitLength() * Math.max(p.degree(), q.degree()) < Limits.NUMBER_BITS;
                attempt++) {
            BigInteger point = base;
            Optional<Polynomial> found = overIntegers(at(p, variable, point), at(q, variable, point))
                    .map(image -> primitive(fromDigits(image, variable, point)))
                    .filter(candidate -> p.divideExactly(candidate).isPresent()
                            && q.divideExactly(candidate).isPresent());
            if (found.isPresent()) {
                return Optional.of(found.get().times(content));
            }
            base = base.multiply(BigInteger.valueOf(73_794)).divide(BigInteger.valueOf(271));
        }
        return Optional.empty();
    }

    private static List<Real> coefficients(Polynomial p) {
        return IntStream.range(0, p.termCount()).mapToObj(p::coefficient).toList();
    }

    private static Polynomial primitive(Polynomial p) {
        return p.times(p.content().inverse());
    }

    private static BigInteger height(Polynomial p) {
        return coefficients(p).stream()
                .map(c -> ((Rational) c).numerator().abs())
                .reduce(BigInteger.ZERO, BigInteger::max);
    }

    private static Polynomial at(Polynomial p, int variable, BigInteger point) {
        return Polynomial.sum(IntStream.range(0, p.termCount())
                .mapToObj(i -> Polynomial.of(
                        p.coefficient(i).times(Real.of(point.pow(p.monomial(i).exponent(variable)))),
                        p.monomial(i).with(variable, 0)))
                .toList());
    }

    private static Polynomial fromDigits(Polynomial image, int variable, BigInteger base) {
        List<Polynomial> terms = new ArrayList<>();
        BigInteger half = base.shiftRight(1);
        for (int i = 0; i < image.termCount(); i++) {
            BigInteger rest = ((Rational) image.coefficient(i)).numerator();
            for (int power = 0; rest.signum() != 0; power++) {
                BigInteger digit = rest.add(half).mod(base).subtract(half);
                terms.add(Polynomial.of(Real.of(digit), image.monomial(i).with(variable, power)));
                rest = rest.subtract(digit).divide(base);
            }
        }
        return Polynomial.sum(terms);
    }
}
