package org.unisolve.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * The reduced row echelon form of a rational matrix, from its forms modulo primes.
 *
 * <p>The rank modulo a prime is a lower bound. If the free columns are N / D, the identity A[:, pivots] N = D A[:, free]
 * shows that every row lies in their span, which proves the rank and the form. An unlucky prime loses rank or finds a
 * pivot late, and gives way to any prime that does better.
 */
final class ModularEchelon {
    private ModularEchelon() {}

    static int lowerRankBound(Matrix rational) {
        Prime prime = Prime.number(0);
        return new ModularElimination(new IntegerRows(rational).modulo(prime), rational.columns(), prime).rank;
    }

    static Echelon of(Matrix rational) {
        IntegerRows integers = new IntegerRows(rational);
        int columns = rational.columns();
        PrimeBatches primes = new PrimeBatches(
                "reducing " + rational.rows() + " rows",
                rational.entryCount() * Math.min(rational.rows(), columns) / 8);
        Reconstruction reconstruction = new Reconstruction(integers.sumBits(), integers.bits());
        int[] best = {};
        while (true) {
            for (ModularElimination done : primes.next(prime -> eliminate(integers, columns, prime))) {
                int[] pivots = Arrays.copyOf(done.pivots, done.rank);
                if (done.rank == columns) {
                    return new Echelon(
                            Matrix.identity(columns),
                            Arrays.stream(pivots).boxed().toList());
                }
                if (pivots.length > best.length || (pivots.length == best.length && Arrays.compare(pivots, best) < 0)) {
                    best = pivots;
                    reconstruction = new Reconstruction(integers.sumBits(), integers.bits());
                }
                if (pivots.length > 0 && Arrays.equals(pivots, best)) {
                    reconstruction.add(Reconstruction.Image.of(done.prime, freePart(done, free(best, columns))));
                }
            }
            if (integers.bits() == 0) {
                return new Echelon(rational.selectRows(List.of()), List.of());
            }
            Optional<Matrix> free = reconstruction.attempt();
            if (free.isPresent()) {
                return assemble(best, free.get(), columns);
            }
        }
    }

    private static ModularElimination eliminate(IntegerRows integers, int columns, Prime prime) {
        return new ModularElimination(integers.modulo(prime), columns, prime);
    }

    private static int[] free(int[] pivots, int columns) {
        return IntStream.range(0, columns)
                .filter(j -> Arrays.binarySearch(pivots, j) < 0)
                .toArray();
    }

    private static double[][] freePart(ModularElimination done, int[] free) {
        double[][] part = new double[done.rank][free.length];
        for (int i = 0; i < done.rank; i++) {
            for (int k = 0; k < free.length; k++) {
                part[i][k] = done.rows[i][free[k]];
            }
        }
        return part;
    }

    private static Echelon assemble(int[] pivots, Matrix freePart, int columns) {
        int[] free = free(pivots, columns);
        Real[][] rows = new Real[pivots.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Matrix.zeroRow(columns);
            rows[i][pivots[i]] = Rational.ONE;
            for (int k = 0; k < free.length; k++) {
                rows[i][free[k]] = freePart.get(i, k);
            }
        }
        return new Echelon(
                new Matrix(rows, columns), Arrays.stream(pivots).boxed().toList());
    }
}
