package org.unisolve.number;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.internal.Limits;
import org.unisolve.internal.Parallel;

/** The real roots of rational polynomials: as rationals or radicals where those are short, else as {@code root(p, i)}. */
final class Roots {
    private static final int REMEMBERED = 256;

    /** An element file repeats one polynomial in every coefficient, and sharing its surds shares their bounds. */
    private static final Map<IntegerPolynomial, List<Real>> RECENT = new ConcurrentHashMap<>();

    private Roots() {}

    static List<Real> of(Real[] coefficients) {
        Real[] p = Univariate.trim(coefficients);
        if (p.length == 0 || !Arrays.stream(p).allMatch(Rational.class::isInstance)) {
            throw new InputException("roots need a non-zero polynomial with rational coefficients");
        }
        Limits.check("the degree of a polynomial whose roots are wanted", p.length - 1, Limits.DEGREE + 2);
        IntegerPolynomial key = IntegerPolynomial.of(p);
        List<Real> roots = RECENT.get(key);
        if (roots == null) {
            roots = find(Univariate.monic(p));
            if (RECENT.size() > REMEMBERED) {
                RECENT.clear();
            }
            RECENT.put(key, roots);
        }
        return roots;
    }

    private static List<Real> find(Real[] monic) {
        Real[] p = Univariate.divide(monic, Univariate.gcd(monic, Univariate.derivative(monic)))
                .quotient();
        IntegerPolynomial integral = IntegerPolynomial.of(p);
        List<Real> roots = new ArrayList<>();
        List<Enclosure> isolating = RootIsolation.isolate(integral);
        List<Enclosure> remaining = new ArrayList<>();
        for (Enclosure near : Parallel.map(
                isolating.size(),
                (long) Math.pow(p.length, 3),
                i -> integral.narrow(isolating.get(i), integral.leading().bitLength() + 16))) {
            // A rational root is a multiple of 1 / (leading coefficient).
            Real lead = Real.of(integral.leading());
            Real candidate = Real.of(near.upper().times(lead).floor()).over(lead);
            if (candidate.compareTo(near.lower()) >= 0
                    && Univariate.evaluate(p, candidate).isZero()) {
                roots.add(candidate);
                p = Univariate.divide(p, Univariate.linear(candidate)).quotient();
            } else {
                remaining.add(near);
            }
        }
        roots.addAll(irrational(p, remaining));
        Collections.sort(roots);
        return List.copyOf(roots);
    }

    private static List<Real> irrational(Real[] p, List<Enclosure> isolating) {
        int degree = p.length - 1;
        if (degree == 0) {
            return List.of();
        }
        Real centre = p[degree - 1].over(Real.of(-degree));
        Real[] centred = Univariate.shift(p, centre);
        boolean symmetric = IntStream.range(0, p.length).allMatch(i -> i % 2 == 0 || centred[i].isZero());
        List<Real> roots = new ArrayList<>();
        if (symmetric && degree <= 4) {
            Real[] inSquares = IntStream.rangeClosed(0, degree / 2)
                    .mapToObj(i -> centred[2 * i])
                    .toArray(Real[]::new);
            for (Real square : degree == 2 ? List.of(inSquares[0].negate()) : of(inSquares)) {
                if (square.signum() > 0) {
                    roots.add(centre.minus(square.sqrt()));
                    roots.add(centre.plus(square.sqrt()));
                }
            }
            return roots;
        }
        List<Surd.Root> surds = Surd.Root.all(IntegerPolynomial.of(p), isolating);
        for (int i = 0; i < isolating.size(); i++) {
            int mirror = isolating.size() - 1 - i;
            // Mirror images share a surd, which shows their relation without a proof each time.
            roots.add(
                    symmetric && mirror < i
                            ? centre.plus(centre).minus(roots.get(mirror))
                            : surds.get(i).value());
        }
        return roots;
    }
}
