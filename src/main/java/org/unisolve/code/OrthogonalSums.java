package org.unisolve.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.cell.CellType;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;

/**
 * Evaluates polynomials as sums of Dubiner's and Legendre's orthogonal ones, which come from three-term recurrences.
 * The coefficients are found exactly and rounded once, and such sums do not cancel, so no digits are lost at any degree.
 */
final class OrthogonalSums {
    /** P(target) = (a t + b w) P(previous) - c w^2 P(before), with t and w those of one axis. */
    private record Step(Monomial target, Monomial previous, Monomial before, Real a, Real b, Real c) {}

    private final Coordinates coordinates;

    /** The axes that make up a simplex, which come first. */
    private final int collapsed;

    private final List<Monomial> basis;

    private OrthogonalSums(Coordinates coordinates, List<Polynomial> functions) {
        this.coordinates = coordinates;
        int d = coordinates.dimension();
        collapsed = coordinates.shape.isSimplex() ? d : coordinates.shape.equals(CellType.PRISM) ? 2 : 0;
        // Along the axes of a simplex the total degree counts, and along each other axis its own.
        Set<Monomial> needed = new HashSet<>();
        Deque<Monomial> open = new ArrayDeque<>(List.of(Monomial.ONE));
        functions.stream()
                .flatMap(p -> IntStream.range(0, p.termCount()).mapToObj(p::monomial))
                .distinct()
                .forEach(open::add);
        while (!open.isEmpty()) {
            Monomial m = open.remove();
            for (int i = needed.add(m) ? 0 : d; i < d; i++) {
                if (m.exponent(i) > 0) {
                    Monomial lower = m.with(i, m.exponent(i) - 1);
                    open.add(lower);
                    IntStream.range(0, i < collapsed ? collapsed : 0)
                            .forEach(j -> open.add(lower.times(Monomial.variable(j))));
                }
            }
        }
        basis = needed.stream().sorted().toList();
    }

    static void emit(Code code, Coordinates coordinates, Formulas formulas, List<Polynomial> functions, Target target) {
        List<Integer> slots = IntStream.range(0, functions.size())
                .filter(i -> !functions.get(i).isZero())
                .boxed()
                .toList();
        if (slots.isEmpty()) {
            return;
        }
        Map<List<Object>, Integer> numbers = new HashMap<>();
        List<Polynomial> distinct = new ArrayList<>();
        List<Integer> rows = slots.stream()
                .map(functions::get)
                .map(OrthogonalSums::rational)
                .map(p ->
                        numbers.computeIfAbsent(List.of(p.coefficient(0), p.coefficient(p.termCount() / 2), p), key -> {
                            distinct.add(p);
                            return distinct.size() - 1;
                        }))
                .toList();
        OrthogonalSums sums = new OrthogonalSums(coordinates, distinct);
        int size = sums.basis.size();
        code.reserve((long) size * distinct.size());
        String coefficients = code.table("coefficient", sums.coefficients(distinct));
        Target values = Target.of(code, "orthogonal", size, target.orders());
        sums.emitRecurrences(code, formulas, values);
        String row = Target.numbered(code, "row", rows, "i");
        String slot = Target.numbered(code, "slot", slots, "i");
        List<Monomial> orders = target.orders();
        code.loop("i", 0, slots.size(), () -> {
            UnaryOperator<String> coefficient = j -> code.at(coefficients, size + "*" + row + " + " + j);
            String last = String.valueOf(size - 1);
            for (int k = 0; k < orders.size(); k++) {
                code.set(
                        "sum" + k,
                        size % 2 == 0 ? "0" : coefficient.apply(last) + "*" + values.at(code, orders.get(k), last));
            }
            // Each addition to a sum waits for the one before, so the terms are added in pairs.
            code.loop("j", 0, size / 2, () -> {
                code.set("c", coefficient.apply("2*j"));
                code.set("cnext", coefficient.apply("2*j + 1"));
                for (int k = 0; k < orders.size(); k++) {
                    code.set(
                            "sum" + k,
                            "sum" + k + " + (c*" + values.at(code, orders.get(k), "2*j") + " + cnext*"
                                    + values.at(code, orders.get(k), "2*j + 1") + ")");
                }
            });
            IntStream.range(0, orders.size())
                    .forEach(k -> code.set(target.array(), target.index(orders.get(k), slot), "sum" + k));
        });
    }

    /** Irrational coefficients are cut to far more digits than the change of basis can cancel. */
    private static Polynomial rational(Polynomial p) {
        if (IntStream.range(0, p.termCount()).allMatch(i -> p.coefficient(i) instanceof Rational)) {
            return p;
        }
        double largest = IntStream.range(0, p.termCount())
                .mapToDouble(i -> p.coefficient(i).toDecimal(1).scale())
                .min()
                .orElseThrow();
        Real unit = Real.of(10).pow(50 + 2 * p.degree() + (int) largest);
        return Polynomial.ofSorted(
                IntStream.range(0, p.termCount()).mapToObj(p::monomial).toList(),
                IntStream.range(0, p.termCount())
                        .mapToObj(i ->
                                Real.of(p.coefficient(i).times(unit).floor()).over(unit))
                        .toList());
    }

    private Polynomial width(int axis) {
        return Polynomial.ONE.minus(Polynomial.sum(IntStream.range(axis + 1, collapsed)
                .mapToObj(Polynomial::variable)
                .toList()));
    }

    private Polynomial centred(int axis) {
        return Polynomial.variable(axis).times(Real.of(2)).minus(width(axis));
    }

    /** The steps that raise the index of one axis, where all later indices are 0. */
    private List<Step> steps(int axis) {
        return basis.stream()
                .filter(index -> index.variables() == axis + 1)
                .map(index -> {
                    long m = index.exponent(axis);
                    long alpha = axis < collapsed ? 2 * (index.degree() - m) + axis : 0;
                    Monomial previous = index.with(axis, (int) m - 1);
                    if (m == 1) {
                        return new Step(
                                index, previous, previous, Real.of(alpha + 2, 2), Real.of(alpha, 2), Rational.ZERO);
                    }
                    long s = 2 * m + alpha;
                    long scale = 2 * m * (m + alpha) * (s - 2);
                    return new Step(
                            index,
                            previous,
                            index.with(axis, (int) m - 2),
                            Real.of((s - 1) * s * (s - 2), scale),
                            Real.of((s - 1) * alpha * alpha, scale),
                            Real.of(2 * (m + alpha - 1) * (m - 1) * s, scale));
                })
                .toList();
    }

    /** A row for each function. */
    private DoubleStream coefficients(List<Polynomial> functions) {
        Map<Monomial, Polynomial> expanded = new HashMap<>(Map.of(Monomial.ONE, Polynomial.ONE));
        for (int axis = 0; axis < coordinates.dimension(); axis++) {
            Polynomial t = centred(axis);
            Polynomial w = width(axis);
            for (Step step : steps(axis)) {
                expanded.put(
                        step.target,
                        t.times(step.a)
                                .plus(w.times(step.b))
                                .times(expanded.getOrDefault(step.previous, Polynomial.ZERO))
                                .minus(w.times(w)
                                        .times(step.c)
                                        .times(expanded.getOrDefault(step.before, Polynomial.ZERO))));
            }
        }
        Function<List<Polynomial>, Matrix> table = list ->
                Matrix.of(list.size(), basis.size(), (i, j) -> list.get(i).coefficient(basis.get(j)));
        Matrix exact = table.apply(functions)
                .times(table.apply(basis.stream().map(expanded::get).toList()).inverse());
        return IntStream.range(0, exact.rows())
                .mapToObj(i -> rounded(exact.row(i)))
                .flatMapToDouble(DoubleStream::of);
    }

    /** What is left of a zero when irrational coefficients are cut short is made zero again. */
    private static double[] rounded(List<Real> row) {
        double[] values = row.stream().mapToDouble(Real::toDouble).toArray();
        double noise = 1e-40 * DoubleStream.of(values).map(Math::abs).max().orElseThrow();
        return DoubleStream.of(values)
                .map(value -> Math.abs(value) < noise ? 0 : value)
                .toArray();
    }

    private void emitRecurrences(Code code, Formulas formulas, Target values) {
        Map<Monomial, Integer> numbers = new HashMap<>();
        basis.forEach(index -> numbers.put(index, numbers.size()));
        code.set(values.array(), 0, "1");
        for (int axis = 0; axis < coordinates.dimension(); axis++) {
            List<Step> steps = steps(axis);
            String links = code.indices(
                    "link",
                    steps.stream()
                            .flatMap(step -> Stream.of(step.target, step.previous, step.before))
                            .mapToInt(numbers::get));
            String weights = code.table(
                    "recurrence",
                    steps.stream()
                            .flatMap(step -> Stream.of(step.a, step.b, step.c))
                            .mapToDouble(Real::toDouble));
            IntFunction<String> link = k -> code.at(links, Code.index(3, "i", k));
            IntFunction<String> weight = k -> code.at(weights, Code.index(3, "i", k));
            List<Real> slope = coordinates.gradient(centred(axis));
            List<Real> taper = coordinates.gradient(width(axis));
            if (steps.isEmpty()) {
                continue;
            }
            code.set("t", formulas.terms(centred(axis)));
            String w = width(axis).isConstant() ? "1" : code.set("w", formulas.terms(width(axis)));
            Function<Monomial, String> rest = order -> "rest" + values.orders().indexOf(order);
            code.loop("i", 0, steps.size(), () -> {
                for (Monomial order : values.orders()) {
                    code.set(
                            rest.apply(order),
                            List.of(
                                    weight.apply(1) + "*" + values.at(code, order, link.apply(1)),
                                    "-" + weight.apply(2) + "*"
                                            + bracketed(Target.leibniz(
                                                    code,
                                                    order,
                                                    w,
                                                    taper,
                                                    lower -> values.at(code, lower, link.apply(2))))));
                    List<String> terms = new ArrayList<>(List.of(weight.apply(0) + "*"
                            + bracketed(Target.leibniz(
                                    code, order, "t", slope, lower -> values.at(code, lower, link.apply(1))))));
                    terms.addAll(Target.leibniz(code, order, w, taper, rest));
                    code.set(values.array(), values.index(order, link.apply(0)), terms);
                }
            });
        }
    }

    private static String bracketed(List<String> terms) {
        return terms.size() == 1 ? terms.get(0) : "(" + Term.join(terms) + ")";
    }
}
