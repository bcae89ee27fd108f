package org.unisolve.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.unisolve.cell.CellType;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Substitution;

/**
 * Functions that are each a multiple of a product of polynomials in one variable apiece, and the code that evaluates
 * them so. That takes a few operations a function, and no table of coefficients.
 *
 * @param members one for each function that is not zero
 */
record Products(List<Axis> axes, List<Member> members) {
    /** An affine function, and a way to evaluate a numbered family of polynomials of it, with derivatives. */
    record Axis(Polynomial variable, int count, Family family) {}

    interface Family {
        void emit(Code code, String variable, Target values);
    }

    /** The factors are given by their numbers, one for each axis. */
    record Member(int slot, Real scale, List<Integer> factors) {}

    /** Polynomial j is the product over i below j of (k t - i) / (i + 1), which is 1 at j / k and 0 at the nodes before. */
    static Axis lattice(Polynomial side, int k) {
        return chain(side, k, (code, t) -> {
            code.set("w", "(" + k + "*" + t + " - j)/(j + 1)");
            return code.set("c", code.dialect.real(k) + "/(j + 1)") + "*";
        });
    }

    /** Polynomial j is t^j. */
    static Axis powers(Polynomial side, int k) {
        return chain(side, k, (code, t) -> {
            code.set("w", t);
            return "";
        });
    }

    /** Each polynomial is the one before times an affine w. The step sets w, and gives its slope as a factor. */
    private static Axis chain(Polynomial side, int k, BiFunction<Code, String, String> step) {
        return new Axis(side, k + 1, (code, t, values) -> {
            code.set(values.array(), 0, "1");
            code.loop("j", 0, k, () -> {
                String slope = step.apply(code, t);
                for (Monomial order : values.orders()) {
                    int m = order.degree();
                    code.set(
                            values.array(),
                            Code.index(1, "j", values.index(order, 1)),
                            "w*" + values.at(code, order, "j")
                                    + (m == 0
                                            ? ""
                                            : " + " + (m == 1 ? "" : m + "*") + slope
                                                    + values.at(code, Monomial.of(m - 1), "j")));
                }
            });
        });
    }

    /** Any polynomials of one coordinate of a cube, each given in variable 0. */
    static Axis general(int coordinate, List<Polynomial> polynomials) {
        return new Axis(Polynomial.variable(coordinate), polynomials.size(), (code, t, values) -> {
            Coordinates line = Coordinates.unit(CellType.INTERVAL, List.of(t));
            Scalars.emit(
                    code,
                    line,
                    polynomials.stream().map(List::of).toList(),
                    values,
                    Scalars.isShort(line, polynomials, values.orders().size()));
        });
    }

    void emit(Code code, Coordinates coordinates, Formulas formulas, Target target) {
        int highest = target.orders().stream().mapToInt(Monomial::degree).max().orElseThrow();
        List<Target> values = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        for (int a = 0; a < axes.size(); a++) {
            Axis axis = axes.get(a);
            int index = a;
            values.add(Target.of(code, "factor" + (char) ('A' + a), axis.count, Monomial.upTo(1, highest)));
            axis.family.emit(code, code.set("t" + a, formulas.terms(axis.variable)), values.get(a));
            numbers.add(Target.numbered(
                    code,
                    "index" + (char) ('A' + a),
                    members.stream().map(member -> member.factors.get(index)).toList(),
                    "i"));
        }
        String slot =
                Target.numbered(code, "slot", members.stream().map(Member::slot).toList(), "i");
        Optional<String> scale = members.stream().allMatch(member -> member.scale.isOne())
                ? Optional.empty()
                : Optional.of(code.at(
                        code.table("scale", members.stream().mapToDouble(member -> member.scale.toDouble())), "i"));
        // A derivative in an outer variable is a combination of those along the axes, which are the variables here.
        Substitution chainRule = new Substitution(IntStream.range(0, coordinates.outerDimension())
                .mapToObj(i -> Polynomial.sum(IntStream.range(0, axes.size())
                        .mapToObj(a -> Polynomial.variable(a)
                                .times(coordinates
                                        .gradient(axes.get(a).variable)
                                        .get(i)))
                        .toList()))
                .toList());
        code.loop("i", 0, members.size(), () -> {
            for (int a = 0; a < axes.size(); a++) {
                for (int m = 0; m <= highest; m++) {
                    code.set(
                            "f" + a + "_" + m,
                            (a == 0 ? scale.map(each -> each + "*").orElse("") : "")
                                    + values.get(a).at(code, Monomial.of(m), numbers.get(a)));
                }
            }
            for (Monomial order : target.orders()) {
                Polynomial operator = chainRule.apply(Polynomial.of(Rational.ONE, order));
                code.set(
                        target.array(),
                        target.index(order, slot),
                        IntStream.range(0, operator.termCount())
                                .mapToObj(k -> Formulas.product(
                                        code.dialect,
                                        operator.coefficient(k).toDouble(),
                                        IntStream.range(0, axes.size())
                                                .mapToObj(a -> "f" + a + "_"
                                                        + operator.monomial(k).exponent(a))
                                                .toList()))
                                .toList());
            }
        });
    }
}
