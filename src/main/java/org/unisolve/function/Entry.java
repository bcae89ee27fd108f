package org.unisolve.function;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.unisolve.base.InputException;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/** One component of a field: a known function, plus multiples of derivatives of the unknown. */
record Entry(Quotient known, Map<Jet, Quotient> weights) {
    static final Entry ZERO = of(Quotient.ZERO);

    static Entry of(Quotient known) {
        return new Entry(known, Map.of());
    }

    private static void add(Map<Jet, Quotient> weights, Jet jet, Quotient weight) {
        if (weights.merge(jet, weight, Quotient::plus).isZero()) {
            weights.remove(jet);
        }
    }

    boolean isZero() {
        return known.isZero() && weights.isEmpty();
    }

    Entry plus(Entry other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (other.weights.isEmpty()) {
            return new Entry(known.plus(other.known), weights);
        }
        Map<Jet, Quotient> sum = new TreeMap<>(weights);
        other.weights.forEach((jet, weight) -> add(sum, jet, weight));
        return new Entry(known.plus(other.known), sum);
    }

    /** Known functions in symbols are added at once, so that each coefficient is cancelled once. */
    static Entry sum(List<Entry> summands) {
        return summands.stream().allMatch(each -> each.weights.isEmpty())
                        && summands.stream()
                                .anyMatch(each -> !each.known.isZero()
                                        && each.known.numerator().coefficient(0).isSymbolic())
                ? of(Quotient.sum(summands.stream().map(Entry::known).toList()))
                : summands.stream().reduce(ZERO, Entry::plus);
    }

    Entry times(Entry other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (other.weights.isEmpty()) {
            return map(part -> part.times(other.known));
        }
        if (!weights.isEmpty()) {
            throw notLinear();
        }
        return other.times(this);
    }

    Entry map(UnaryOperator<Quotient> linear) {
        if (weights.isEmpty()) {
            return of(linear.apply(known));
        }
        Map<Jet, Quotient> mapped = new TreeMap<>();
        weights.forEach((jet, weight) -> add(mapped, jet, linear.apply(weight)));
        return new Entry(linear.apply(known), mapped);
    }

    Entry diff(int variable) {
        Entry derivative = map(part -> part.diff(variable));
        if (weights.isEmpty()) {
            return derivative;
        }
        Map<Jet, Quotient> raised = new TreeMap<>();
        weights.forEach((jet, weight) -> raised.put(
                new Jet(jet.shape(), jet.component(), jet.orders().times(Monomial.variable(variable))), weight));
        return derivative.plus(new Entry(Quotient.ZERO, raised));
    }

    /** The known function, which must be all there is. */
    Quotient value() {
        if (!weights.isEmpty()) {
            throw notLinear();
        }
        return known;
    }

    private static InputException notLinear() {
        return new InputException("a functional must be linear in v, made of sums, multiples and derivatives of it");
    }

    String text(int dimension, Function<Polynomial, String> write) {
        List<String> terms = new ArrayList<>();
        weights.forEach((jet, weight) -> terms.add("(" + weight.text(write) + ")*"
                + (jet.orders().degree() == 0 ? "" : "D[" + jet.orders().text(dimension) + "]") + "v"
                + jet.component()));
        if (terms.isEmpty() || !known.isZero()) {
            terms.add(known.text(write));
        }
        return Term.join(terms);
    }
}
