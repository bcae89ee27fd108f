package org.unisolve.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;

/**
 * Where the values of some scalar functions go: derivative k of function i is entry k * count + i of an array.
 *
 * @param orders the derivatives, with all the lower ones of each
 */
record Target(String array, int count, List<Monomial> orders) {
    static Target of(Code code, String name, int count, List<Monomial> orders) {
        return new Target(code.array(name, count * orders.size()), count, orders);
    }

    int index(Monomial order, int function) {
        return orders.indexOf(order) * count + function;
    }

    /** The same for a function whose number is an expression. */
    String index(Monomial order, String function) {
        return Code.index(1, function, index(order, 0));
    }

    String at(Code code, Monomial order, String function) {
        return code.at(array, index(order, function));
    }

    /** The terms of a derivative of an affine function times another function, by Leibniz's rule. */
    static List<String> leibniz(
            Code code, Monomial order, String affine, List<Real> gradient, Function<Monomial, String> other) {
        List<String> terms = new ArrayList<>(List.of((affine.equals("1") ? "" : affine + "*") + other.apply(order)));
        for (int i = 0; i < order.variables(); i++) {
            if (order.exponent(i) > 0 && !gradient.get(i).isZero()) {
                terms.add(Formulas.product(
                        code.dialect,
                        order.exponent(i) * gradient.get(i).toDouble(),
                        List.of(other.apply(order.with(i, order.exponent(i) - 1)))));
            }
        }
        return terms;
    }

    /** The numbers of some functions as an expression in a counter, which needs no table if they are 0, 1, 2, ... */
    static String numbered(Code code, String name, List<Integer> numbers, String counter) {
        return IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) == i)
                ? counter
                : code.at(code.indices(name, numbers.stream().mapToInt(i -> i)), counter);
    }
}
