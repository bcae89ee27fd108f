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
        for (BigInteger c : p.coefficients()) {
            bits = Math.max(bits, c.bitLength() - p.leading().bitLength());
        }
        BigInteger bound = BigInteger.ONE.shiftLeft(bits + 3);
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
            if (count == 1) {
                found.add(range);
            } else if (count > 1) {
                BigInteger middle = range.low().add(range.high());
                Enclosure finer = range.at(range.bits() + 1);
                pending.push(new Enclosure(middle, finer.high(), finer.bits()));
                pending.push(new Enclosure(finer.low(), middle, finer.bits()));
            }
        }
        return found;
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
