package org.unisolve.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.internal.Limits;
import org.unisolve.layout.Formula;

/** A product of powers of the variables numbered 0, 1, 2, ... They sort lexicographically, with variable 0 greatest. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(0, 0);

    private static final int PACKED_VARIABLES = 16;
    private static final int GREATEST_PACKED = 127;

    /** The top bit of each byte is spare, and shows a carry or a borrow. */
    private static final long SPARE = 0x8080808080808080L;

    // A byte for each exponent, with variable 0 highest. So words sort as monomials do, and add as they multiply.
    private final long high;
    private final long low;

    /** The exponents, just when they do not fit the words. Every bit of the high word is then set, and the low one is the degree. */
    private final int @Nullable [] wide;

    private Monomial(long high, long low) {
        this.high = high;
        this.low = low;
        wide = null;
    }

    private Monomial(int[] wide) {
        high = -1;
        long degree = 0;
        for (int exponent : wide) {
            degree += exponent;
        }
        low = degree;
        this.wide = wide;
    }

    public static Monomial of(int... exponents) {
        int length = exponents.length;
        while (length > 0 && exponents[length - 1] == 0) {
            length--;
        }
        long high = 0;
        long low = 0;
        for (int v = 0; v < length; v++) {
            if (!fits(v, exponents[v])) {
                return new Monomial(Arrays.copyOf(exponents, length));
            }
            long field = (long) exponents[v] << shift(v);
            high |= v < Long.BYTES ? field : 0;
            low |= v < Long.BYTES ? 0 : field;
        }
        return new Monomial(high, low);
    }

    private static boolean fits(int variable, int exponent) {
        return variable < PACKED_VARIABLES && exponent >= 0 && exponent <= GREATEST_PACKED;
    }

    private static int shift(int variable) {
        return Byte.SIZE * (~variable & (Long.BYTES - 1));
    }

    /** The least common multiple: each variable to the greatest of its powers. */
    static Monomial leastMultiple(Monomial[] monomials) {
        long high = 0;
        long low = 0;
        for (Monomial monomial : monomials) {
            if (monomial.wide != null) {
                return leastWideMultiple(monomials);
            }
            high = greaterBytes(high, monomial.high);
            low = greaterBytes(low, monomial.low);
        }
        return new Monomial(high, low);
    }

    private static long greaterBytes(long a, long b) {
        long keep = ((((a | SPARE) - b) & SPARE) >>> (Byte.SIZE - 1)) * 0xFF;
        return (a & keep) | (b & ~keep);
    }

    private static Monomial leastWideMultiple(Monomial[] monomials) {
        int[] greatest = new int[0];
        for (Monomial monomial : monomials) {
            int variables = monomial.variables();
            greatest = variables > greatest.length ? Arrays.copyOf(greatest, variables) : greatest;
            for (int v = 0; v < variables; v++) {
                greatest[v] = Math.max(greatest[v], monomial.exponent(v));
            }
        }
        return of(greatest);
    }

    public static Monomial variable(int index) {
        return ONE.with(index, 1);
    }

    /** The monomials of total degree at most {@code degree}, with variable 0 varying fastest. */
    public static List<Monomial> upTo(int variables, int degree) {
        return bounded(variables, degree, degree);
    }

    /** The same with a bound on each exponent as well as on their sum. */
    public static List<Monomial> bounded(int variables, int each, int total) {
        Limits.check("the degree", each, Limits.EXPONENT);
        List<Monomial> found = new ArrayList<>();
        if (each >= 0 && total >= 0) {
            collect(new int[variables], variables - 1, each, total, found);
        }
        return found;
    }

    private static void collect(int[] exponents, int variable, int each, int left, List<Monomial> found) {
        if (variable < 0) {
            if (found.size() == Limits.FUNCTIONS) {
                throw new InputException(
                        "the space has more than " + Limits.FUNCTIONS + " functions, which is the limit");
            }
            found.add(of(exponents));
            return;
        }
        for (exponents[variable] = 0; exponents[variable] <= Math.min(each, left); exponents[variable]++) {
            collect(exponents, variable - 1, each, left - exponents[variable], found);
        }
    }

    public int exponent(int variable) {
        if (wide != null) {
            return variable < wide.length ? wide[variable] : 0;
        }
        return variable < PACKED_VARIABLES
                ? (int) ((variable < Long.BYTES ? high : low) >>> shift(variable)) & GREATEST_PACKED
                : 0;
    }

    /** One more than the last variable that appears. */
    public int variables() {
        if (wide != null) {
            return wide.length;
        }
        return low == 0
                ? Long.BYTES - Long.numberOfTrailingZeros(high) / Byte.SIZE
                : PACKED_VARIABLES - Long.numberOfTrailingZeros(low) / Byte.SIZE;
    }

    public int degree() {
        if (wide != null) {
            return (int) low;
        }
        long bytes = high + low;
        long pairs = (bytes & 0x00FF00FF00FF00FFL) + ((bytes >>> Byte.SIZE) & 0x00FF00FF00FF00FFL);
        return (int) ((pairs * 0x0001000100010001L) >>> 48);
    }

    private int[] exponents(int leastLength) {
        if (wide != null) {
            return Arrays.copyOf(wide, Math.max(wide.length, leastLength));
        }
        int[] exponents = new int[Math.max(variables(), leastLength)];
        for (int v = 0; v < Math.min(exponents.length, PACKED_VARIABLES); v++) {
            exponents[v] = exponent(v);
        }
        return exponents;
    }

    public Monomial with(int variable, int exponent) {
        if (wide == null && variable >= 0 && fits(variable, exponent)) {
            long change = (long) (exponent - exponent(variable)) << shift(variable);
            return variable < Long.BYTES ? new Monomial(high + change, low) : new Monomial(high, low + change);
        }
        int[] changed = exponents(variable + 1);
        changed[variable] = exponent;
        return of(changed);
    }

    public Monomial times(Monomial other) {
        long highSum = high + other.high;
        long lowSum = low + other.low;
        if (((high | other.high | highSum | lowSum) & SPARE) == 0) {
            return new Monomial(highSum, lowSum);
        }
        int[] sum = exponents(other.variables());
        for (int v = other.variables() - 1; v >= 0; v--) {
            sum[v] += other.exponent(v);
        }
        return of(sum);
    }

    /** The quotient, if it is a monomial. */
    public Optional<Monomial> over(Monomial other) {
        return other.divides(this) ? Optional.of(overDivisor(other)) : Optional.empty();
    }

    boolean divides(Monomial other) {
        if (wide == null && other.wide == null) {
            return (((other.high - high) | (other.low - low)) & SPARE) == 0;
        }
        for (int v = 0; v < variables(); v++) {
            if (exponent(v) > other.exponent(v)) {
                return false;
            }
        }
        return true;
    }

    /** The quotient by a monomial that {@link #divides} this one. */
    Monomial overDivisor(Monomial divisor) {
        if (wide == null && divisor.wide == null) {
            return new Monomial(high - divisor.high, low - divisor.low);
        }
        int[] difference = exponents(divisor.variables());
        for (int v = 0; v < difference.length; v++) {
            difference[v] -= divisor.exponent(v);
        }
        return of(difference);
    }

    @Override
    public int compareTo(Monomial other) {
        if (wide == null && other.wide == null) {
            return high == other.high ? Long.compare(low, other.low) : Long.compare(high, other.high);
        }
        if (wide != null && other.wide != null) {
            return Arrays.compare(wide, other.wide);
        }
        int v = 0;
        while (v < PACKED_VARIABLES && exponent(v) == other.exponent(v)) {
            v++;
        }
        return v < PACKED_VARIABLES ? Integer.compare(exponent(v), other.exponent(v)) : wide != null ? 1 : -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that
                && high == that.high
                && low == that.low
                && (wide == null || Arrays.equals(wide, that.wide));
    }

    @Override
    public int hashCode() {
        if (wide != null) {
            return Arrays.hashCode(wide);
        }
        long mixed = (Long.reverseBytes(high) + 0x632BE59BD9B4E019L * Long.reverseBytes(low)) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Integer.SIZE);
    }

    /** x, y and z in up to three dimensions; x0, x1, ... above. */
    @Internal
    public static String name(int variable, int dimension) {
        return dimension <= 3 && variable < 3 ? "xyz".substring(variable, variable + 1) : "x" + variable;
    }

    /** The monomial as text, which is empty for 1. */
    public String text(int dimension) {
        StringJoiner text = new StringJoiner("*");
        for (int i = 0; i < variables(); i++) {
            if (exponent(i) > 0) {
                text.add(exponent(i) == 1 ? name(i, dimension) : name(i, dimension) + "^" + exponent(i));
            }
        }
        return text.toString();
    }

    /** The product as it is printed, given how each variable is. */
    @Internal
    public Formula formula(IntFunction<Formula> variables) {
        List<Formula> powers = new ArrayList<>();
        for (int i = 0; i < variables(); i++) {
            if (exponent(i) != 0) {
                powers.add(variables.apply(i).raised(exponent(i)));
            }
        }
        return Formula.product(powers);
    }

    @Override
    public String toString() {
        return variables() == 0 ? "1" : text(variables());
    }
}
