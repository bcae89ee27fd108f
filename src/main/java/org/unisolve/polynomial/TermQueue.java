package org.unisolve.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * Adds up products of whole numbers by their packed monomials, and gives the sums back with the greatest monomial first.
 * A monomial that has been taken out must not be added again.
 */
final class TermQueue {
    /** A sum of 128 bits whose upper word is below this has room for any product of two words. */
    private static final long ROOM = 1L << 61;

    /** A sum is the 128 bits of two words, and whatever did not fit there. */
    private static final class Sum {
        final long monomial;
        long high;
        long low;
        BigInteger excess = BigInteger.ZERO;

        Sum(long monomial) {
            this.monomial = monomial;
        }

        BigInteger inWords() {
            return BigInteger.valueOf(high + (low >>> 63)).shiftLeft(64).add(BigInteger.valueOf(low));
        }
    }

    private @Nullable Sum[] table = new Sum[64];
    private int occupied;
    private Sum[] heap = new Sum[table.length / 2 + 1];
    private int waiting;

    void add(long monomial, Rational a, Rational b) {
        Sum sum = find(monomial);
        if (a.fitsWords() && b.fitsWords() && Math.abs(sum.high) < ROOM) {
            long low = a.wordNumerator() * b.wordNumerator();
            sum.low += low;
            sum.high += Math.multiplyHigh(a.wordNumerator(), b.wordNumerator())
                    + (Long.compareUnsigned(sum.low, low) < 0 ? 1 : 0);
        } else {
            sum.excess = sum.excess.add(a.numerator().multiply(b.numerator()));
        }
    }

    boolean isEmpty() {
        return waiting == 0;
    }

    long greatest() {
        return heap[0].monomial;
    }

    /** Takes out the coefficient of the greatest monomial. */
    Rational poll() {
        Sum sum = heap[0];
        Sum moved = heap[--waiting];
        int place = 0;
        for (int child = 1; child < waiting; child = 2 * place + 1) {
            child += child + 1 < waiting && heap[child + 1].monomial > heap[child].monomial ? 1 : 0;
            if (heap[child].monomial < moved.monomial) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = moved;
        return sum.high == (sum.low >> 63) && sum.excess.signum() == 0
                ? Real.of(sum.low)
                : Real.of(sum.excess.add(sum.inWords()));
    }

    private Sum find(long monomial) {
        int slot = slot(table, monomial);
        Sum sum = table[slot];
        if (sum == null) {
            sum = new Sum(monomial);
            table[slot] = sum;
            push(sum);
            if (2 * ++occupied > table.length) {
                grow();
            }
        }
        return sum;
    }

    private static int slot(@Nullable Sum[] table, long monomial) {
        int slot = (int) (((monomial ^ (monomial >>> 29)) * 0x9E3779B97F4A7C15L) >>> 36) & (table.length - 1);
        for (Sum sum = table[slot]; sum != null && sum.monomial != monomial; sum = table[slot]) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        table = new Sum[4 * table.length];
        heap = Arrays.copyOf(heap, table.length / 2 + 1);
        for (int i = 0; i < waiting; i++) {
            table[slot(table, heap[i].monomial)] = heap[i];
        }
        occupied = waiting;
    }

    private void push(Sum sum) {
        int place = waiting++;
        while (place > 0 && heap[(place - 1) / 2].monomial < sum.monomial) {
            heap[place] = heap[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        heap[place] = sum;
    }
}
