package org.unisolve.linear;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Lehmer;
import org.unisolve.number.Real;

/**
 * Recovers a rational matrix X from its residues, as an integer matrix N over one denominator D.
 *
 * <p>D is a guess, but the result is not. The caller knows an identity, linear in N and D, that holds modulo every
 * prime. If its terms are smaller than the product of the primes, it holds in the integers.
 */
final class Reconstruction {
    /** The gap, in bits, that a guess must show before it is worth testing. */
    private static final int MARGIN = 20;

    private static final int PROBES = 6;

    /** A probe is a weighted sum, and so about this much longer than the entries. */
    private static final int PROBE_EXCESS = 10;

    private static final int SAMPLES = 40;
    private static final int FEWEST_SAMPLED = 100_000;

    /** The residues of X modulo one prime. */
    record Image(Prime prime, float[][] entries, float[][] probes) {
        static Image of(Prime prime, double[][] rows) {
            return new Image(prime, Images.pack(rows), Images.probes(rows, prime, PROBES));
        }
    }

    /** Turns one row of N, and D, into a row of X. */
    interface RowReducer {
        Real[] reduce(MixedRadixRow row, BigInteger denominator);
    }

    private final Images entries = new Images();
    private final Images probes = new Images();
    private final int numeratorSlack;
    private final int denominatorSlack;
    private int nextAttempt;

    /** The terms of the caller's identity are below |N| * 2^numeratorSlack + D * 2^denominatorSlack. */
    Reconstruction(int numeratorSlack, int denominatorSlack) {
        this.numeratorSlack = numeratorSlack;
        this.denominatorSlack = denominatorSlack;
    }

    void add(Image image) {
        entries.add(image.prime, image.entries);
        probes.add(image.prime, image.probes);
    }

    boolean isEmpty() {
        return entries.count() == 0;
    }

    /** X, if the primes so far are enough to guess D and prove the result. */
    Optional<Matrix> attempt() {
        if (isEmpty() || entries.count() < nextAttempt) {
            return Optional.empty();
        }
        nextAttempt = entries.count() + entries.count() / 8;
        BigInteger denominator = sampledDenominator();
        for (int k = 0; k < PROBES; k++) {
            Optional<BigInteger> factor =
                    denominatorOf(probes.lift(0, probes.residuesOf(denominator)).integer(k));
            if (factor.isEmpty()) {
                return Optional.empty();
            }
            denominator = denominator.multiply(factor.get());
        }
        return attempt(denominator, new SharingReducer(entries.rows(), entries.columns()));
    }

    /** Single entries are shorter than the probes, so they show most of D with fewer primes. */
    private BigInteger sampledDenominator() {
        BigInteger common = BigInteger.ONE;
        if ((long) entries.rows() * entries.columns() < FEWEST_SAMPLED) {
            return common;
        }
        Random random = new Random(SAMPLES);
        double[] one = entries.residuesOf(common);
        for (int k = 0; k < SAMPLES; k++) {
            MixedRadixRow row = entries.lift(random.nextInt(entries.rows()), one);
            int column = random.nextInt(entries.columns());
            while (column > 0 && row.isZero(column)) {
                column--;
            }
            Optional<BigInteger> own = denominatorOf(row.integer(column));
            if (own.isEmpty()) {
                break;
            }
            common = common.multiply(own.get().divide(Lehmer.gcd(common, own.get())));
        }
        return common;
    }

    /** A row of N for a given D. */
    MixedRadixRow row(int row, BigInteger denominator) {
        return entries.lift(row, entries.residuesOf(denominator));
    }

    /** Whether the probes suggest that the primes so far can prove a result with this denominator. */
    boolean looksEnough(BigInteger denominator) {
        return proves(probes.lift(0, probes.residuesOf(denominator)).bits() - PROBE_EXCESS, denominator);
    }

    private boolean proves(int numeratorBits, BigInteger denominator) {
        return Math.max(numeratorBits + numeratorSlack, denominator.bitLength() + denominatorSlack) + 1
                < entries.modulus().bitLength();
    }

    /** X, if the primes so far prove it with this denominator, or with a multiple that a stray entry asks for. */
    Optional<Matrix> attempt(BigInteger denominator, RowReducer reducer) {
        if (!looksEnough(denominator)) {
            return Optional.empty();
        }
        double[] multiplier = entries.residuesOf(denominator);
        AtomicInteger failed = new AtomicInteger(-1);
        List<Real[]> rows =
                Parallel.map(entries.rows(), (long) entries.rows() * entries.columns() * entries.count(), i -> {
                    if (failed.get() < 0) {
                        MixedRadixRow row = entries.lift(i, multiplier);
                        if (proves(row.bits(), denominator)) {
                            return reducer.reduce(row, denominator);
                        }
                        failed.set(i);
                    }
                    return new Real[0];
                });
        if (failed.get() < 0) {
            return Optional.of(new Matrix(rows.toArray(Real[][]::new), entries.columns()));
        }
        MixedRadixRow stray = entries.lift(failed.get(), multiplier);
        return denominatorOf(stray.integer(stray.largestColumn()))
                .filter(factor -> factor.bitLength() > 1)
                .flatMap(factor ->
                        attempt(denominator.multiply(factor), new SharingReducer(entries.rows(), entries.columns())));
    }

    /** Euclid's algorithm shows a small fraction by one outsized quotient. */
    private Optional<BigInteger> denominatorOf(BigInteger residue) {
        BigInteger a = entries.modulus();
        BigInteger b = residue.abs();
        BigInteger before = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        int gap = MARGIN + 32 - Integer.numberOfLeadingZeros(a.bitLength());
        while (a.bitLength() > gap) {
            if (a.bitLength() - b.bitLength() > gap) {
                return Optional.of(denominator);
            }
            BigInteger[] division = a.divideAndRemainder(b);
            BigInteger next = before.add(division[0].multiply(denominator));
            a = b;
            b = division[1];
            before = denominator;
            denominator = next;
        }
        return Optional.empty();
    }
}
