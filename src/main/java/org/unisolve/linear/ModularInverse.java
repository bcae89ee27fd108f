package org.unisolve.linear;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.unisolve.internal.Lazy;

/**
 * The inverse of a rational matrix, from its inverses modulo primes.
 *
 * <p>With the rows cleared to A = C M for a diagonal C, the identity that proves N / D = M^-1 is A N = D C. It also proves a
 * right inverse of a wide matrix, whose columns are to lie in a given subspace.
 */
final class ModularInverse {
    private record Step(Reconstruction.Image image, double determinant) {}

    private final IntegerRows integers;
    private final SparseSpan span;
    private final Staircase order;
    private final int size;
    private final Reconstruction reconstruction;
    private final Images determinants = new Images();
    private final Lazy<Integer> hadamardBits = new Lazy<>(this::boundDeterminant);

    private ModularInverse(Matrix matrix, SparseSpan span) {
        this.span = span;
        order = Staircase.of(span.pattern(matrix));
        integers = new IntegerRows(matrix);
        size = matrix.rows();

        reconstruction = new Reconstruction(Math.max(integers.sumBits(), span.slack()), integers.denominatorBits());
    }

    static Matrix of(Matrix rational) {
        return of(rational, SparseSpan.whole(rational.rows()), rational::rank);
    }

    /** The rank is that of the matrix on the subspace. It is asked for only if the first primes find no inverse. */
    static Matrix of(Matrix rational, SparseSpan span, IntSupplier rank) {
        return new ModularInverse(rational, span).run(rank);
    }

    private Matrix run(IntSupplier rank) {
        PrimeBatches primes = new PrimeBatches("inverting " + size + " rows", (long) size * size * size / 8);
        boolean invertible = false;
        while (true) {
            for (Optional<Step> step : primes.next(this::invert)) {
                if (step.isPresent()) {
                    invertible = true;
                    reconstruction.add(step.get().image);
                    determinants.add(step.get().image.prime(), new float[][] {{(float) step.get().determinant}});
                }
            }
            // Singular modulo these primes: either they are unlucky, or a proved rank says that it is singular.
            if (!invertible && rank.getAsInt() < size) {
                throw new SingularMatrixException();
            }
            invertible = true;
            Optional<Matrix> inverse = byDeterminant().or(reconstruction::attempt);
            if (inverse.isPresent()) {
                return inverse.get();
            }
        }
    }

    private Optional<Step> invert(Prime prime) {
        StaircaseElimination done =
                new StaircaseElimination(span.restrict(integers.modulo(prime), order, prime), order, prime);
        if (done.determinant == 0) {
            return Optional.empty();
        }
        double[] scales = IntStream.range(0, size)
                .mapToDouble(i -> prime.reduce(integers.denominator(i)))
                .toArray();
        return Optional.of(
                new Step(Reconstruction.Image.of(prime, span.extend(done.inverse(scales), prime)), done.determinant));
    }

    /** Without structure D is about the determinant, which is known after half the primes that a fraction needs. */
    private Optional<Matrix> byDeterminant() {
        // Each row adds at least a bit to Hadamard's bound, so it need not be computed before then.
        int bits = determinants.modulus().bitLength();
        if (!span.isWhole() || bits < size || bits <= hadamardBits.get() + 2) {
            return Optional.empty();
        }
        BigInteger determinant = determinants
                .lift(0, determinants.residuesOf(BigInteger.ONE))
                .integer(0)
                .abs();
        if (!reconstruction.looksEnough(determinant)) {
            return Optional.empty();
        }
        return reconstruction.attempt(
                determinant, new AdjugateReducer(reconstruction.row(0, determinant), size, determinant));
    }

    /** The determinant of A is at most the product of the lengths of its rows. */
    private int boundDeterminant() {
        BigInteger squares = BigInteger.ONE;
        for (int i = 0; i < size; i++) {
            squares = squares.multiply(integers.squaredLengthBound(i));
        }
        return squares.bitLength() / 2 + 1;
    }
}
