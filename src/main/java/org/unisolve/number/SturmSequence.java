package org.unisolve.number;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Separates the real roots of a squarefree polynomial by counting sign changes. */
final class SturmSequence {
    private final List<IntegerPolynomial> chain = new ArrayList<>();

    private SturmSequence(IntegerPolynomial p) {
        chain.add(p);
        Real[] next = Univariate.derivative(p.toReals());
        while (next.length > 0) {
            Real[] previous = chain.get(chain.size() - 1).toReals();
            chain.add(IntegerPolynomial.of(next));
            next = Univariate.scale(
                    Univariate.trim(
                            Univariate.divide(previous, Univariate.monic(next)).remainder()),
                    Real.of(-1));
        }
    }

    /** An interval (low, high] for each real root, in rising order. */
    static List<Enclosure> isolate(IntegerPolynomial p) {
        int bits = 0;
        // Every root is less than twice the greatest |c_i / c_n|^(1 / (n - i)).
        for (int i = 0; i < p.degree(); i++) {
            bits = Math.max(
                    bits,
                    1
                            + (p.coefficients().get(i).abs().bitLength()
                                            - p.leading().abs().bitLength()
                                            + 1)
                                    / (p.degree() - i));
        }
        BigInteger bound = BigInteger.ONE.shiftLeft(bits + 1);
        return new SturmSequence(p).isolateWithin(new Enclosure(bound.negate(), bound, 0));
    }

    private List<Enclosure> isolateWithin(Enclosure whole) {
        List<Enclosure> found = new ArrayList<>();
        Map<Rational, Integer> known = new TreeMap<>();
        Deque<Enclosure> pending = new ArrayDeque<>(List.of(whole));
        while (!pending.isEmpty()) {
            Enclosure range = pending.pop();
            int count = known.computeIfAbsent(range.lower(), key -> changes(range.low(), range.bits()))
                    - known.computeIfAbsent(range.upper(), key -> changes(range.high(), range.bits()));
            List<Enclosure> seen = count == 1 ? List.of(range) : count == 0 ? List.of() : signChanges(range, count);
            if (seen.size() == count) {
                found.addAll(seen);
            } else {
                BigInteger middle = range.low().add(range.high());
                Enclosure finer = range.at(range.bits() + 1);
                pending.push(new Enclosure(middle, finer.high(), finer.bits()));
                pending.push(new Enclosure(finer.low(), middle, finer.bits()));
            }
        }
        return found;
    }

    /** Parts of a range that each hold a root. If they are as many as the roots, the polynomial alone has done the chain's work. */
    private List<Enclosure> signChanges(Enclosure range, int roots) {
        int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(roots);
        int bits = range.bits() + halvings;
        BigInteger step = range.high().subtract(range.low());
        BigInteger low = range.low().shiftLeft(halvings);
        int before = chain.get(0).scaledValue(low, bits).signum();
        List<Enclosure> parts = new ArrayList<>();
        for (int i = 0; i < 1 << halvings; i++, low = low.add(step)) {
            int sign = chain.get(0).scaledValue(low.add(step), bits).signum();
            if (sign == 0 || sign == -before) {
                parts.add(new Enclosure(low, low.add(step), bits));
            }
            before = sign;
        }
        return parts;
    }

    private int changes(BigInteger point, int bits) {
        int changes = 0;
        int last = 0;
        for (IntegerPolynomial p : chain) {
            int sign = p.scaledValue(point, bits).signum();
            if (sign != 0) {
                changes += sign == -last ? 1 : 0;
                last = sign;
            }
        }
        return changes;
    }
}
