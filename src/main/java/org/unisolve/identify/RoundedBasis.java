package org.unisolve.identify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/** Evaluates a polynomial basis in doubles, with more digits where its terms cancel. Exact values at irrational nodes are dear. */
final class RoundedBasis {
    /** The factor by which the sizes of a polynomial's terms may exceed its greatest value, before doubles lose too much. */
    private static final double CANCELLATION = 1e4;

    /** Above this degree the terms always cancel too much. */
    private static final int HIGH_DEGREE = 12;

    private final MathContext digits;
    private final double[][] places;
    private final Map<Monomial, double[]> monomials = new HashMap<>();
    private final IdentityHashMap<Polynomial, double[]> known = new IdentityHashMap<>();

    private final Map<Monomial, BigDecimal[]> preciseMonomials = new HashMap<>();

    /** A polynomial on the unit cell loses up to a digit for each degree. */
    private RoundedBasis(List<Point> points, int degree) {
        digits = new MathContext(24 + degree);
        places = points.stream()
                .map(point ->
                        point.coordinates().stream().mapToDouble(Real::toDouble).toArray())
                .toArray(double[][]::new);
    }

    static boolean suits(Element element) {
        return element.factors(0).get(0).partition().isWhole()
                && IntStream.range(0, element.size())
                        .allMatch(i -> element.factors(i).stream().allMatch(Field::isPolynomial));
    }

    /** A row for each component at each point, and a column for each chosen function. */
    static RealMatrix at(Element element, List<Integer> chosen, List<Point> points) {
        RoundedBasis basis = new RoundedBasis(
                points,
                chosen.stream()
                        .flatMap(j -> element.factors(j).stream())
                        .flatMap(factor -> factor.components(0).stream())
                        .mapToInt(component -> component.numerator().degree())
                        .reduce(0, Math::max));
        int size = element.shape().size();
        double[][] samples = new double[points.size() * size][chosen.size()];
        for (int j = 0; j < chosen.size(); j++) {
            for (int component = 0; component < size; component++) {
                double[] product = new double[points.size()];
                Arrays.fill(product, 1);
                for (Field factor : element.factors(chosen.get(j))) {
                    double[] values = basis.known.computeIfAbsent(
                            factor.component(0, component).numerator(), basis::values);
                    Arrays.setAll(product, i -> product[i] * values[i]);
                }
                for (int i = 0; i < product.length; i++) {
                    samples[i * size + component][j] = product[i];
                }
            }
        }
        return new Array2DRowRealMatrix(samples, false);
    }

    private double[] values(Polynomial p) {
        if (p.degree() > HIGH_DEGREE) {
            return precisely(p);
        }
        double[] values = new double[places.length];
        double[] sizes = new double[places.length];
        for (int term = 0; term < p.termCount(); term++) {
            double coefficient = p.coefficient(term).toDouble();
            double[] monomial = monomials.computeIfAbsent(p.monomial(term), this::values);
            for (int i = 0; i < values.length; i++) {
                values[i] += coefficient * monomial[i];
                sizes[i] += Math.abs(coefficient * monomial[i]);
            }
        }
        double terms = Arrays.stream(sizes).max().orElse(0);
        double greatest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        return terms <= CANCELLATION * greatest || !Double.isFinite(terms) ? values : precisely(p);
    }

    private double[] values(Monomial monomial) {
        double[] values = new double[places.length];
        Arrays.fill(values, 1);
        for (int i = 0; i < values.length; i++) {
            for (int v = 0; v < monomial.variables(); v++) {
                values[i] *= Math.pow(places[i][v], monomial.exponent(v));
            }
        }
        return values;
    }

    /** The points are taken as the doubles nearest to them, which moves a value no more than the table's own rounding does. */
    private double[] precisely(Polynomial p) {
        BigDecimal[] sums = new BigDecimal[places.length];
        Arrays.fill(sums, BigDecimal.ZERO);
        for (int term = 0; term < p.termCount(); term++) {
            BigDecimal coefficient =
                    p.coefficient(term).toDecimal(digits.getPrecision()).stripTrailingZeros();
            BigDecimal[] powers = precisely(p.monomial(term));
            Arrays.setAll(sums, i -> sums[i].add(coefficient.multiply(powers[i])));
        }
        return Stream.of(sums)
                .mapToDouble(sum -> sum.round(new MathContext(18)).doubleValue())
                .toArray();
    }

    private BigDecimal[] precisely(Monomial monomial) {
        BigDecimal[] powers = preciseMonomials.get(monomial);
        if (powers == null) {
            int last = monomial.variables() - 1;
            powers = new BigDecimal[places.length];
            if (last < 0) {
                Arrays.fill(powers, BigDecimal.ONE);
            } else {
                BigDecimal[] lower = precisely(monomial.with(last, monomial.exponent(last) - 1));
                Arrays.setAll(powers, i -> lower[i].multiply(BigDecimal.valueOf(places[i][last]), digits));
            }
            preciseMonomials.put(monomial, powers);
        }
        return powers;
    }
}
