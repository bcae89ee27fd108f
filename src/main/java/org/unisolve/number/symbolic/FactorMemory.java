package org.unisolve.number.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.unisolve.layout.Formula;
import org.unisolve.number.Symbolic;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;
import org.unisolve.polynomial.factor.Factorisation;
import org.unisolve.polynomial.factor.KnownFactors;

/** The factors of the polynomials in symbols that were met lately, each as it is printed. The entries of a matrix share many. */
final class FactorMemory {
    /** Everything is forgotten when the polynomials have this many terms in all. */
    private static final int MOST_TERMS = 400_000;

    private record Named(List<String> names, KnownFactors.Key polynomial) {}

    private static final Map<KnownFactors.Key, List<Quotient.Power>> FACTORED = new ConcurrentHashMap<>();
    private static final Map<Named, Symbolic.Factor> PRINTED = new ConcurrentHashMap<>();
    private static final AtomicLong TERMS = new AtomicLong();

    private FactorMemory() {}

    static List<Quotient.Power> irreducibles(Polynomial p) {
        Polynomial normal = Factorisation.normalised(p);
        return recall(
                FACTORED,
                KnownFactors.Key.of(normal),
                p,
                () -> Factorisation.of(normal).powers());
    }

    /** A power of a polynomial whose variables have these names. */
    static Symbolic.Factor power(List<String> names, Polynomial base, int exponent) {
        Symbolic.Factor once =
                recall(PRINTED, new Named(names, KnownFactors.Key.of(base)), base, () -> printed(names, base));
        return new Symbolic.Factor(once.base(), exponent, once.formula(), once.text());
    }

    static void forget() {
        TERMS.set(0);
        FACTORED.clear();
        PRINTED.clear();
    }

    /** Two threads may do the same work, which is better than one waiting for work that it does not need. */
    private static <K, V> V recall(Map<K, V> memory, K key, Polynomial subject, Supplier<V> work) {
        V value = memory.get(key);
        if (value == null) {
            value = work.get();
            if (TERMS.addAndGet(subject.termCount() + 4L) > MOST_TERMS) {
                forget();
            }
            memory.put(key, value);
        }
        return value;
    }

    private static Symbolic.Factor printed(List<String> names, Polynomial base) {
        Map<Integer, Formula> symbols = new HashMap<>();
        IntFunction<Formula> symbol = variable -> symbols.computeIfAbsent(variable, v -> printed(names.get(v)));
        List<Formula> terms = new ArrayList<>();
        for (int i = 0; i < base.termCount(); i++) {
            terms.add(Formula.product(
                    Formula.number(base.coefficient(i).toString()),
                    base.monomial(i).formula(symbol)));
        }
        if (terms.get(0) instanceof Formula.Negative) {
            // 1 - nu reads better than -nu + 1.
            Collections.rotate(terms, 1);
        }
        Formula sum = Formula.sum(terms);
        return new Symbolic.Factor(new Fraction(names, base, Map.of()), 1, sum, sum.text());
    }

    private static Formula printed(String name) {
        return Transcendental.named(name)
                .<Formula>map(call -> new Formula.Call(
                        call.kind().toString(), List.of(call.argument().formula())))
                .orElseGet(() -> new Formula.Symbol(name));
    }
}
