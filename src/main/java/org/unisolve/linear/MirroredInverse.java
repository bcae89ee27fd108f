package org.unisolve.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.internal.Parallel;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * The inverse of a rational matrix that a mirror keeps. The mirror swaps columns in pairs, and must take each row to a row or to
 * its negative, as swapping two coordinates does to the functionals of most elements.
 *
 * <p>The vectors that the mirror keeps and those that it negates then give two matrices of half the size. Together they take a
 * quarter of the work to invert, and only one column of the inverse in each pair need be reconstructed.
 */
final class MirroredInverse {
    /** The mirror takes a row to this one times a sign. */
    private record Image(int row, int sign) {}

    /** The matrix on the vectors e_j + parity * e_mirror(j). */
    private static final class Half {
        final int parity;
        /** Their places among the {@link #leaders}. */
        final int[] rows;

        final int[] columns;
        final Staircase order;
        /** By leader: its row in the staircase, or -1. */
        private final int[] steps;
        /** The two columns of the whole that make each column of the staircase. */
        private final int[] firsts;

        private final int[] seconds;

        Half(int parity, int[] rows, int[] columns, Staircase order, int[] mirror) {
            this.parity = parity;
            this.rows = rows;
            this.columns = columns;
            this.order = order;
            steps = new int[mirror.length];
            Arrays.fill(steps, -1);
            IntStream.range(0, rows.length).forEach(i -> steps[rows[order.rows()[i]]] = i);
            firsts = IntStream.of(order.columns()).map(k -> columns[k]).toArray();
            seconds = IntStream.of(firsts).map(j -> mirror[j]).toArray();
        }

        /** Fills in the row of the staircase that a leader gives, if it gives one. */
        void restrict(int leader, double[] residues, double[][] staircase, Prime prime) {
            if (steps[leader] >= 0) {
                double[] target = staircase[steps[leader]];
                int end = order.ends()[steps[leader]];
                for (int k = 0; k < end; k++) {
                    target[k] = residues[firsts[k]] + parity * residues[seconds[k]];
                }
                prime.scale(target, 1, end);
            }
        }
    }

    private final int[] mirror;
    private final Image[] images;

    /** The first row of each pair, and the rows that are their own images. */
    private final int[] leaders;

    private final int wanted;
    private final int wantedLeaders;
    private final IntegerRows integers;
    private final List<Half> halves = new ArrayList<>();

    private MirroredInverse(Matrix matrix, int[] mirror, Image[] images, int wanted) {
        this.mirror = mirror;
        this.images = images;
        this.wanted = wanted;
        leaders = IntStream.range(0, images.length)
                .filter(i -> images[i].row >= i)
                .toArray();
        wantedLeaders = (int) IntStream.of(leaders).filter(i -> i < wanted).count();
        Matrix leading = matrix.selectRows(IntStream.of(leaders).boxed().toList());
        integers = new IntegerRows(leading);
        Parallel.map(2, leading.entryCount(), k -> half(leading, 1 - 2 * k))
                .forEach(half -> half.ifPresent(halves::add));
    }

    /** The first columns of the inverse, each as a row. There is nothing if the mirror does not keep the matrix, or if that seems singular. */
    static Optional<Matrix> firstColumns(Matrix matrix, int[] mirror, int wanted) {
        return images(matrix, mirror)
                .filter(images -> IntStream.range(0, wanted).allMatch(i -> images[i].row < wanted))
                .flatMap(images -> new MirroredInverse(matrix, mirror, images, wanted).run());
    }

    private static Optional<Image[]> images(Matrix matrix, int[] mirror) {
        List<Long> hashes = Parallel.map(matrix.rows(), matrix.entryCount() / 4, i -> hash(matrix.entries[i], mirror));
        Map<Long, List<Integer>> alike =
                IntStream.range(0, matrix.rows()).boxed().collect(Collectors.groupingBy(hashes::get));
        List<Optional<Image>> found = Parallel.map(matrix.rows(), matrix.entryCount() / 4, i -> {
            for (int other : alike.getOrDefault(hashes.get(i), List.of())) {
                int sign = signOfImage(matrix.entries[i], matrix.entries[other], mirror);
                if (sign != 0) {
                    return Optional.of(new Image(other, sign));
                }
            }
            return Optional.empty();
        });
        Image[] images = found.stream().flatMap(Optional::stream).toArray(Image[]::new);
        return images.length == found.size()
                        && IntStream.range(0, images.length).allMatch(i -> images[images[i].row].row == i)
                ? Optional.of(images)
                : Optional.empty();
    }

    /** A row, its image and their negatives share this. */
    private static long hash(Real[] row, int[] mirror) {
        long hash = 0;
        for (int j = 0; j < row.length; j++) {
            Rational entry = (Rational) row[j];
            hash += (entry.wordNumerator() * entry.wordNumerator() + entry.wordDenominator())
                    * (1L + j)
                    * (1L + mirror[j]);
        }
        return hash;
    }

    /** 1 or -1 if the second row is that multiple of the image of the first, and otherwise 0. */
    private static int signOfImage(Real[] row, Real[] other, int[] mirror) {
        int sign = 0;
        for (int j = 0; j < row.length; j++) {
            Rational entry = (Rational) row[j];
            Rational image = (Rational) other[mirror[j]];
            sign = sign == 0 ? entry.signum() * image.signum() : sign;
            boolean same = (entry.fitsWords() && image.fitsWords())
                    ? image.wordNumerator() == (sign < 0 ? -entry.wordNumerator() : entry.wordNumerator())
                            && image.wordDenominator() == entry.wordDenominator()
                    : image.equals(sign < 0 ? entry.negate() : entry);
            if (!same) {
                return 0;
            }
        }
        return sign;
    }

    /** Nothing if it is not square. */
    private Optional<Half> half(Matrix leading, int parity) {
        int[] rows = IntStream.range(0, leaders.length)
                .filter(k -> isPaired(k) || images[leaders[k]].sign == parity)
                .toArray();
        int[] columns = IntStream.range(0, mirror.length)
                .filter(j -> mirror[j] > j || (mirror[j] == j && parity > 0))
                .toArray();
        if (rows.length != columns.length) {
            return Optional.empty();
        }
        boolean[][] used = new boolean[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            Real[] row = leading.entries[rows[i]];
            for (int k = 0; k < columns.length; k++) {
                used[i][k] = !row[columns[k]].isZero() || !row[mirror[columns[k]]].isZero();
            }
        }
        return Optional.of(new Half(parity, rows, columns, Staircase.of(used), mirror));
    }

    private boolean isPaired(int leader) {
        return images[leaders[leader]].row != leaders[leader];
    }

    private Optional<Matrix> run() {
        Reconstruction reconstruction = new Reconstruction(integers.sumBits(), integers.denominatorBits());
        PrimeBatches primes = new PrimeBatches(
                "inverting " + images.length + " rows", (long) images.length * images.length * images.length / 32);
        Optional<Matrix> inverse = Optional.empty();
        for (boolean invertible = halves.size() == 2; invertible && inverse.isEmpty(); ) {
            primes.next(this::invert).forEach(image -> image.ifPresent(reconstruction::add));
            invertible = !reconstruction.isEmpty();
            inverse = reconstruction.attempt();
        }
        return inverse.map(columns -> withImages(columns.transpose()));
    }

    private Optional<Reconstruction.Image> invert(Prime prime) {
        List<double[][]> restricted = halves.stream()
                .map(half -> new double[half.rows.length][half.rows.length])
                .toList();
        integers.forEachModulo(prime, (residues, leader) -> {
            for (int h = 0; h < halves.size(); h++) {
                halves.get(h).restrict(leader, residues, restricted.get(h), prime);
            }
        });
        double[][] solutions = new double[mirror.length][wantedLeaders];
        for (int h = 0; h < halves.size(); h++) {
            Half half = halves.get(h);
            StaircaseElimination done = new StaircaseElimination(restricted.get(h), half.order, prime);
            if (done.determinant == 0) {
                return Optional.empty();
            }
            // The unit vector of a paired row is the mean of one vector of each parity.
            double oneHalf = prime.inverse(2);
            double[] scales = new double[half.rows.length];
            Arrays.setAll(
                    scales,
                    i -> prime.reduce(
                            prime.reduce(integers.denominator(half.rows[i])) * (isPaired(half.rows[i]) ? oneHalf : 1)));
            addSolutions(done.inverse(scales), half, solutions);
        }
        Stream.of(solutions).forEach(prime::reduce);
        return Optional.of(Reconstruction.Image.of(prime, solutions));
    }

    private void addSolutions(double[][] inverse, Half half, double[][] solutions) {
        for (int k = 0; k < inverse.length; k++) {
            double[] own = solutions[half.columns[k]];
            double[] mirrored = solutions[mirror[half.columns[k]]];
            for (int i = 0; i < inverse.length && half.rows[i] < wantedLeaders; i++) {
                own[half.rows[i]] += inverse[k][i];
                mirrored[half.rows[i]] += half.parity * inverse[k][i];
            }
        }
    }

    private Matrix withImages(Matrix leading) {
        Real[][] rows = new Real[wanted][];
        Parallel.map(wantedLeaders, leading.entryCount() / 4, k -> {
            Image image = images[leaders[k]];
            Real[] own = leading.entries[k];
            Real[] mirrored = new Real[own.length];
            for (int j = 0; j < own.length; j++) {
                mirrored[j] = image.sign > 0 ? own[mirror[j]] : own[mirror[j]].negate();
            }
            rows[image.row] = mirrored;
            rows[leaders[k]] = own;
            return k;
        });
        return new Matrix(rows, mirror.length);
    }
}
