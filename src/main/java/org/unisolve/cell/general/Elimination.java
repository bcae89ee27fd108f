package org.unisolve.cell.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.unisolve.base.Internal;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Echelon;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/**
 * A matrix in symbols, reduced with pivots that vanish on no cell where such can be found.
 *
 * <p>The product of the pivots is a minor of the matrix, and every reduced entry is another minor over that one. So wherever it
 * is not zero, the matrix has this rank and these reduced rows, whatever the single pivots do.
 *
 * @param rows a basis of the row space, with the identity in the columns {@code pivots}
 */
@Internal
public record Elimination(Matrix rows, List<Integer> pivots, FactorProduct minor) {
    /** How many of the shortest entries are factored in the search for a pivot. */
    private static final int CANDIDATES = 12;

    private record Place(int row, int column) {}

    public static Elimination of(Matrix matrix, GeneralFrame frame) {
        return of(matrix, matrix.columns(), frame);
    }

    /** With pivots in the columns that hold no symbols, as far as those go. */
    public static Elimination plainColumnsFirst(Matrix matrix, GeneralFrame frame) {
        Matrix columns = matrix.transpose();
        List<Integer> order = IntStream.range(0, matrix.columns())
                .boxed()
                .sorted(Comparator.comparing(j -> columns.row(j).stream().anyMatch(Real::isSymbolic)))
                .toList();
        Elimination reduced = of(columns.selectRows(order).transpose(), frame);
        int[] place = IntStream.range(0, order.size()).map(order::indexOf).toArray();
        return new Elimination(
                Matrix.of(reduced.rank(), matrix.columns(), (i, j) -> reduced.rows.get(i, place[j])),
                reduced.pivots.stream().map(order::get).toList(),
                reduced.minor);
    }

    /** With pivots in the first columns alone, which must have the matrix's whole rank. */
    public static Elimination of(Matrix matrix, int columns, GeneralFrame frame) {
        List<Integer> plain = new ArrayList<>();
        List<Real[]> open = new ArrayList<>();
        for (int i = 0; i < matrix.rows(); i++) {
            if (matrix.row(i).stream().anyMatch(Real::isSymbolic)) {
                open.add(matrix.row(i).toArray(Real[]::new));
            } else {
                plain.add(i);
            }
        }
        Echelon start = matrix.selectRows(plain).echelon();
        List<Real[]> done = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>(start.pivots());
        for (int i = 0; i < start.rank(); i++) {
            done.add(start.rows().row(i).toArray(Real[]::new));
            clear(open, done.get(i), pivots.get(i), frame);
        }
        FactorProduct minor = FactorProduct.ONE;
        for (Optional<Place> next = choose(open, columns, frame);
                next.isPresent();
                next = choose(open, columns, frame)) {
            Real[] row = open.remove(next.get().row);
            int column = next.get().column;
            frame.spend(row[column].size() * row[column].size() / 64);
            minor = minor.times(FactorProduct.of(row[column]));
            Real scale = row[column].inverse();
            for (int j = 0; j < row.length; j++) {
                row[j] = row[j].isZero() ? Rational.ZERO : frame.product(row[j], scale);
            }
            clear(open, row, column, frame);

            clear(done, row, column, frame);
            done.add(row);
            pivots.add(column);
        }
        return new Elimination(
                Matrix.of(done.size(), matrix.columns(), (i, j) -> done.get(i)[j]), List.copyOf(pivots), minor);
    }

    private static void clear(List<Real[]> rows, Real[] pivot, int column, GeneralFrame frame) {
        int[] support =
                IntStream.range(0, pivot.length).filter(j -> !pivot[j].isZero()).toArray();
        List<Real[]> changing =
                rows.stream().filter(row -> !row[column].isZero()).toList();
        // The work that is counted is the same in any order, so the limit is passed on every machine or on none.
        Parallel.map(
                changing.size(),
                changing.size()
                        * IntStream.of(support).mapToLong(j -> pivot[j].size()).sum()
                        / 8,
                i -> {
                    Real[] row = changing.get(i);
                    Real factor = row[column].negate();
                    for (int j : support) {
                        row[j] = j == column ? Rational.ZERO : frame.sum(row[j], frame.product(factor, pivot[j]));
                    }
                    return row;
                });
    }

    private static Optional<Place> choose(List<Real[]> rows, int columns, GeneralFrame frame) {
        // The shortest so far, in rising order, with the earlier of two equals first.
        List<Place> places = new ArrayList<>();
        ToLongFunction<Place> size = place -> rows.get(place.row)[place.column].size();
        long longest = Long.MAX_VALUE;
        for (int i = 0; i < rows.size(); i++) {
            Real[] row = rows.get(i);
            for (int j = 0; j < columns; j++) {
                Real entry = row[j];
                if (!(entry instanceof Rational rational ? rational.isZero() : entry.isZero())) {
                    if (!entry.isSymbolic()) {
                        return Optional.of(new Place(i, j));
                    }
                    if (entry.size() < longest) {
                        places.add(new Place(i, j));
                        places.sort(Comparator.comparingLong(size));
                        places.subList(Math.min(places.size(), CANDIDATES), places.size())
                                .clear();
                        longest = places.size() < CANDIDATES ? longest : size.applyAsLong(places.get(CANDIDATES - 1));
                    }
                }
            }
        }
        return places.stream()
                .filter(place -> frame.isSurelyNonZero(rows.get(place.row)[place.column]))
                .findFirst()
                .or(() -> places.stream().findFirst());
    }

    public int rank() {
        return pivots.size();
    }

    /** A basis of the vectors that every row takes to zero. */
    public Matrix nullSpace() {
        List<Integer> free = IntStream.range(0, rows.columns())
                .filter(j -> !pivots.contains(j))
                .boxed()
                .toList();
        int[] owner = IntStream.range(0, rows.columns()).map(pivots::indexOf).toArray();
        return Matrix.of(
                free.size(),
                rows.columns(),
                (i, j) -> owner[j] >= 0 ? rows.get(owner[j], free.get(i)).negate() : Real.of(j == free.get(i) ? 1 : 0));
    }

    /** Whether each row of another matrix is a combination of these, as an identity in the symbols. */
    public boolean spans(Matrix others, GeneralFrame frame) {
        List<Real[]> rest = IntStream.range(0, others.rows())
                .mapToObj(i -> others.row(i).toArray(Real[]::new))
                .toList();
        for (int i = 0; i < rank(); i++) {
            clear(rest, rows.row(i).toArray(Real[]::new), pivots.get(i), frame);
        }
        return rest.stream().flatMap(Arrays::stream).allMatch(Real::isZero);
    }
}
