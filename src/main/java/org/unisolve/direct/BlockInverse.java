package org.unisolve.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.cell.map.Minors;
import org.unisolve.cell.map.Weight;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Term;
import org.unisolve.polynomial.Monomial;

/** Inverts a sparse matrix of symbols in its block triangular form, so that only the small diagonal blocks are eliminated. */
final class BlockInverse {
    private static final int MOST_BY_COFACTORS = 4;

    private final Matrix matrix;
    private final List<BitSet> support = new ArrayList<>();

    /** For each column, the row that is solved for it. */
    private final int[] rowOf;

    private BlockInverse(Matrix matrix) {
        this.matrix = matrix;
        int size = matrix.rows();
        for (int i = 0; i < size; i++) {
            BitSet columns = new BitSet();
            for (int j = 0; j < size; j++) {
                columns.set(j, !matrix.get(i, j).isZero());
            }
            support.add(columns);
        }
        rowOf = new int[size];
        Arrays.fill(rowOf, -1);
        for (int i = 0; i < size; i++) {
            if (!match(i, new BitSet())) {
                throw singular();
            }
        }
    }

    private static InputException singular() {
        return new InputException("the element is not unisolvent on this cell");
    }

    /**
     * The first columns of the inverse.
     *
     * @param columns factors that clear the columns of surds
     * @param shorten may put a name in place of a formula
     */
    static Matrix firstColumns(Matrix matrix, List<Real> columns, int count, UnaryOperator<Real> shorten) {
        if (matrix.rows() != matrix.columns()) {
            throw singular();
        }
        // A unit normal puts one square root into a whole row, and another into the column of its reference function.
        // Without them the elimination is in rational functions.
        int size = matrix.rows();
        List<Real> rows = IntStream.range(0, size)
                .mapToObj(i -> commonSurd(IntStream.range(0, size)
                                .mapToObj(j -> matrix.get(i, j).times(columns.get(j))))
                        .inverse())
                .toList();
        Matrix inverse = new BlockInverse(Matrix.of(
                        size,
                        size,
                        (i, j) -> matrix.get(i, j).times(columns.get(j)).times(rows.get(i))))
                .solve(count, shorten);
        return Matrix.of(
                size, count, (i, j) -> inverse.get(i, j).times(columns.get(i)).times(rows.get(j)));
    }

    /** The product of surds that all these numbers are multiples of, or else 1. */
    static Real commonSurd(Stream<Real> numbers) {
        List<Term> surds = numbers.flatMap(entry -> entry.terms().stream())
                .map(Term::surdPart)
                .distinct()
                .toList();
        return surds.size() == 1 ? surds.get(0).value() : Rational.ONE;
    }

    /** Cofactors leave only the determinant to be factored, where elimination would factor each pivot. */
    private static Matrix inverse(Matrix block) {
        int size = block.rows();
        if (size > MOST_BY_COFACTORS || block.isRational()) {
            return block.inverse();
        }
        List<List<Weight>> entries = Minors.matrix(size, size, (i, j) -> Weight.of(block.get(i, j)));
        Matrix adjugate = Matrix.of(
                size,
                size,
                (i, j) -> Minors.cofactor(entries, j, i).polynomial().coefficient(Monomial.ONE));
        Real determinant =
                new Point(block.row(0)).dot(new Point(adjugate.transpose().row(0)));
        if (determinant.isZero()) {
            throw singular();
        }
        return adjugate.times(determinant.inverse());
    }

    /** Finds a column for a row, moving earlier rows to other columns if need be. */
    private boolean match(int row, BitSet tried) {
        for (int column : support.get(row).stream().toArray()) {
            if (!tried.get(column)) {
                tried.set(column);
                if (rowOf[column] < 0 || match(rowOf[column], tried)) {
                    rowOf[column] = row;
                    return true;
                }
            }
        }
        return false;
    }

    /** Unknowns that depend on the same others form a block, and a block follows those that depend on fewer. */
    private List<List<Integer>> blocks() {
        List<BitSet> needs = IntStream.of(rowOf)
                .mapToObj(row -> (BitSet) support.get(row).clone())
                .toList();
        for (int k = 0; k < rowOf.length; k++) {
            for (BitSet each : needs) {
                if (each.get(k)) {
                    each.or(needs.get(k));
                }
            }
        }
        return List.copyOf(IntStream.range(0, rowOf.length)
                .boxed()
                .sorted(Comparator.comparing(j -> needs.get(j).cardinality()))
                .collect(Collectors.groupingBy(needs::get, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private Matrix solve(int count, UnaryOperator<Real> shorten) {
        List<List<Real>> solution =
                new ArrayList<>(Collections.nCopies(rowOf.length, Collections.nCopies(count, Rational.ZERO)));
        for (List<Integer> block : blocks()) {
            Matrix rows = matrix.selectRows(block.stream().map(j -> rowOf[j]).toList());
            Matrix inverse =
                    inverse(Matrix.of(block.size(), block.size(), (i, j) -> shorten.apply(rows.get(i, block.get(j)))));
            Matrix own =
                    inverse.times(Matrix.of(block.size(), count, (i, j) -> Real.of(rowOf[block.get(i)] == j ? 1 : 0)));
            List<Integer> used = IntStream.range(0, rowOf.length)
                    .filter(j -> !block.contains(j)
                            && block.stream()
                                    .anyMatch(k -> support.get(rowOf[k]).get(j)))
                    .boxed()
                    .toList();
            Matrix earlier = inverse.times(
                    Matrix.of(block.size(), used.size(), (i, j) -> shorten.apply(rows.get(i, used.get(j)))));
            Matrix solved = Matrix.of(block.size(), count, (i, j) -> shorten.apply(own.get(i, j)))
                    .minus(Matrix.of(block.size(), used.size(), (i, j) -> shorten.apply(earlier.get(i, j)))
                            .times(Matrix.ofRows(
                                    used.stream().map(solution::get).toList(), count)));
            for (int i = 0; i < block.size(); i++) {
                solution.set(block.get(i), solved.row(i));
            }
        }
        return Matrix.ofRows(solution, count);
    }
}
