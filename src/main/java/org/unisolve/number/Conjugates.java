package org.unisolve.number;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Applies the relations that hold among the roots of any one polynomial: each is a root of what is left when the earlier
 * ones are divided out. These are all the relations among Gauss points, so their zeros show without a gcd.
 */
final class Conjugates {
    private final Set<Surd> present = new TreeSet<>();
    private final Map<Surd, Real[]> moduli = new HashMap<>();

    private Conjugates(Real value) {
        Algebraic.collectSurds(value, present);
    }

    /** The same number in a form of lower degree. */
    static Real reduce(Real value) {
        return new Conjugates(value).reduced(value);
    }

    private Real reduced(Real value) {
        if (!(value instanceof Algebraic x)) {
            return value;
        }
        Real[] rest = Univariate.divide(x.coefficients, moduli.computeIfAbsent(x.surd, this::smallerModulus))
                .remainder();
        return Algebraic.of(x.surd, Arrays.stream(rest).map(this::reduced).toArray(Real[]::new));
    }

    private Real[] smallerModulus(Surd surd) {
        Real[] modulus = surd.modulus;
        if (surd instanceof Surd.Root) {
            // Mirror images are written in their partner's surd, so they are divided out with it.
            for (Real root : Roots.of(surd.modulus)) {
                if (root instanceof Algebraic earlier
                        && present.contains(earlier.surd)
                        && earlier.surd.compareTo(surd) < 0) {
                    modulus =
                            Univariate.divide(modulus, Univariate.linear(root)).quotient();
                }
            }
        }
        return modulus;
    }
}
