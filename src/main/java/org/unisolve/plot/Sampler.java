package org.unisolve.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.Substitution;

/** Evaluates a function on one piece in double precision, about the cell's centre so that few digits cancel. */
final class Sampler {
    private record Terms(double[] coefficients, Monomial[] monomials) {
        static Terms of(Polynomial p) {
            return new Terms(
                    IntStream.range(0, p.termCount())
                            .mapToDouble(i -> p.coefficient(i).toDouble())
                            .toArray(),
                    IntStream.range(0, p.termCount()).mapToObj(p::monomial).toArray(Monomial[]::new));
        }

        double at(Vec point) {
            double sum = 0;
            for (int i = 0; i < coefficients.length; i++) {
                double term = coefficients[i];
                for (int v = 0; v < monomials[i].variables(); v++) {
                    for (int k = monomials[i].exponent(v); k > 0; k--) {
                        term *= point.get(v);
                    }
                }
                sum += term;
            }
            return sum;
        }
    }

    private final Vec centre;
    private final List<Terms> numerators = new ArrayList<>();
    private final List<Terms> denominators = new ArrayList<>();

    Sampler(Field formula, Point about) {
        centre = Vec.of(about);
        Substitution centring = new Substitution(IntStream.range(0, about.dimension())
                .mapToObj(i -> Polynomial.variable(i).plus(Polynomial.of(about.get(i))))
                .toList());
        for (Quotient component : formula.components(0)) {
            numerators.add(Terms.of(centring.apply(component.numerator())));
            denominators.add(Terms.of(centring.apply(component.denominator())));
        }
    }

    /** The point is drawn in very slightly, which steps off a pyramid's apex. */
    double[] at(Vec point) {
        Vec offset = point.minus(centre);
        Vec inside = offset.times(1 - 1e-4);
        double[] values = new double[numerators.size()];
        Arrays.setAll(
                values,
                i -> denominators.get(i).coefficients.length == 1
                                && denominators.get(i).monomials[0].degree() == 0
                        ? numerators.get(i).at(offset)
                        : numerators.get(i).at(inside) / denominators.get(i).at(inside));
        return values;
    }
}
