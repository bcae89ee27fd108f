package org.unisolve.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;

/** An immutable matrix of exact numbers. */
public final class Matrix {
    /** A wider column fits no screen, and padding it can make the text many times longer. */
    private static final int WIDEST_ALIGNED = 200;

    /** Computes the entry in a row and a column. */
    public interface Entries {
        Real at(int row, int column);
    }

    /** Some rows and columns that are zero wherever they do not cross each other. */
    @Internal
    public record Block(List<Integer> rows, List<Integer> columns) {}

    final Real[][] entries;
    private final int columns;

    Matrix(Real[][] entries, int columns) {
        this.entries = entries;
        this.columns = columns;
    }

    public static Matrix of(int rows, int columns, Entries entry) {
        Real[][] entries = new Real[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                entries[i][j] = entry.at(i, j);
            }
        }
        return new Matrix(entries, columns);
    }

    /** The matrix with these rows. The width is given since there may be none. */
    public static Matrix ofRows(List<? extends List<? extends Real>> rows, int columns) {
        Real[][] entries = new Real[rows.size()][];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = rows.get(i).toArray(new Real[0]);
            if (entries[i].length != columns) {
                throw new InputException("row " + i + " has " + entries[i].length + " entries, not " + columns);
            }
        }
        return new Matrix(entries, columns);
    }

    public static Matrix identity(int size) {
        Real[] zeros = zeroRow(size);
        Real[][] entries = new Real[size][];
        for (int i = 0; i < size; i++) {
            entries[i] = zeros.clone();
            entries[i][i] = Rational.ONE;
        }
        return new Matrix(entries, size);
    }

    /** Matrices of one width, each above the next. */
    @Internal
    public static Matrix above(List<Matrix> parts) {
        return new Matrix(
                parts.stream().flatMap(part -> Arrays.stream(part.entries)).toArray(Real[][]::new),
                parts.get(0).columns);
    }

    /** Matrices of one height, side by side. */
    @Internal
    public static Matrix beside(List<Matrix> parts) {
        return above(parts.stream().map(Matrix::transpose).toList()).transpose();
    }

    static Real[] zeroRow(int length) {
        Real[] row = new Real[length];
        Arrays.fill(row, Rational.ZERO);
        return row;
    }

    public int rows() {
        return entries.length;
    }

    public int columns() {
        return columns;
    }

    public Real get(int row, int column) {
        return entries[row][column];
    }

    public List<Real> row(int row) {
        return Collections.unmodifiableList(Arrays.asList(entries[row]));
    }

    /** A copy of a run of a row. */
    @Internal
    public List<Real> row(int row, int from, int to) {
        return Arrays.asList(Arrays.copyOfRange(entries[row], from, to));
    }

    public Matrix transpose() {
        Real[][] turned = new Real[columns][rows()];
        // A band of rows stays in cache while it is read across.
        for (int band = 0; band < entries.length; band += 32) {
            int end = Math.min(band + 32, entries.length);
            for (int j = 0; j < columns; j++) {
                Real[] target = turned[j];
                for (int i = band; i < end; i++) {
                    target[i] = entries[i][j];
                }
            }
        }
        return new Matrix(turned, rows());
    }

    /** The given rows, in the given order. */
    public Matrix selectRows(List<Integer> rows) {
        return new Matrix(rows.stream().map(i -> entries[i]).toArray(Real[][]::new), columns);
    }

    public Matrix plus(Matrix other) {
        requireSize(other.rows() == rows() && other.columns == columns, "add", other);
        return of(rows(), columns, (i, j) -> entries[i][j].plus(other.entries[i][j]));
    }

    public Matrix minus(Matrix other) {
        return plus(other.times(Real.of(-1)));
    }

    public Matrix times(Real factor) {
        return of(rows(), columns, (i, j) -> entries[i][j].times(factor));
    }

    public Matrix times(Matrix other) {
        requireSize(other.rows() == columns, "multiply", other);
        return Multiplication.product(this, other);
    }

    /** The product of three, which in symbols is refused early if it would be too long. */
    @Internal
    public Matrix times(Matrix middle, Matrix right) {
        requireSize(middle.rows() == columns, "multiply", middle);
        middle.requireSize(right.rows() == middle.columns, "multiply", right);
        SymbolicWork.checkProduct(this, middle, right);
        return Multiplication.product(
                times(middle), right, hasSymbols() && right.equals(transpose()) && middle.equals(middle.transpose()));
    }

    /**
     * The inverse.
     *
     * @throws SingularMatrixException if there is none
     */
    public Matrix inverse() {
        requireSquare();
        return Solver.inverse(this);
    }

    /**
     * The vectors in a row space that this takes to the unit vectors, as rows. That space must have a dimension for each row of this.
     *
     * @param mirror a swap of columns that may be a symmetry, which would save work, or else an empty array
     * @throws SingularMatrixException if there is none
     */
    @Internal
    public Matrix dualRows(Echelon span, int... mirror) {
        requireSize(span.rank() == rows() && span.rows().columns == columns, "invert one on the other of", span.rows());
        return Solver.dualRows(this, span, mirror);
    }

    /** A matrix X with this * X = right, if there is one. Free unknowns are set to zero. */
    public Optional<Matrix> solve(Matrix right) {
        requireSize(right.rows() == rows(), "solve with", right);
        Echelon echelon = of(
                        rows(),
                        columns + right.columns,
                        (i, j) -> j < columns ? entries[i][j] : right.entries[i][j - columns])
                .echelon();
        Real[][] solution = new Real[columns][];
        Arrays.fill(solution, zeroRow(right.columns));
        for (int i = 0; i < echelon.rank(); i++) {
            int pivot = echelon.pivots().get(i);
            if (pivot >= columns) {
                return Optional.empty();
            }
            solution[pivot] = Arrays.copyOfRange(echelon.rows().entries[i], columns, columns + right.columns);
        }
        return Optional.of(new Matrix(solution, right.columns));
    }

    /** The reduced row echelon form, which is the same for all matrices with this row space. */
    public Echelon echelon() {
        return Solver.echelon(this);
    }

    /** The smallest blocks that hold all the entries other than zero. */
    @Internal
    public List<Block> blocks() {
        return Blocks.of(this).list();
    }

    /** A number that the rank is not below, and nearly always equals. It is quick to find for a rational matrix. */
    @Internal
    public int rankFromBelow() {
        return isRational() && entryCount() > Solver.PLAIN_ENTRIES ? ModularEchelon.lowerRankBound(this) : rank();
    }

    public int rank() {
        return Solver.rank(this);
    }

    /** A matrix whose rows are a basis of the vectors v with this * v = 0. */
    public Matrix nullSpace() {
        return echelon().nullSpace();
    }

    public Real determinant() {
        requireSquare();
        return rows() <= 3
                ? expanded(0, IntStream.range(0, columns).boxed().toList())
                : PlainElimination.determinant(this);
    }

    /** Laplace's expansion, which unlike elimination never divides, and so never factors a formula in symbols. */
    private Real expanded(int row, List<Integer> free) {
        Real sum = free.isEmpty() ? Rational.ONE : Rational.ZERO;
        for (int k = 0; k < free.size(); k++) {
            List<Integer> rest = new ArrayList<>(free);
            Real term = entries[row][rest.remove(k)].times(expanded(row + 1, rest));
            sum = k % 2 == 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }

    /** The greatest sum of the sizes along a row. */
    @Internal
    public Real rowSumNorm() {
        return IntStream.range(0, rows())
                .mapToObj(i -> row(i).stream().map(Real::abs).reduce(Rational.ZERO, Real::plus))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public boolean isZero() {
        return all(Real::isZero);
    }

    /** Whether every entry is stored as a {@link Rational}. */
    public boolean isRational() {
        return all(entry -> entry instanceof Rational);
    }

    boolean hasSymbols() {
        return !all(entry -> !entry.isSymbolic());
    }

    boolean all(Predicate<Real> test) {
        for (Real[] row : entries) {
            for (Real entry : row) {
                if (!test.test(entry)) {
                    return false;
                }
            }
        }
        return true;
    }

    long entryCount() {
        return (long) rows() * columns;
    }

    private void requireSquare() {
        if (rows() != columns) {
            throw new InputException("a " + rows() + " by " + columns + " matrix is not square");
        }
    }

    private void requireSize(boolean fits, String verb, Matrix other) {
        if (!fits) {
            throw new InputException("cannot " + verb + " matrices of sizes " + rows() + " by " + columns + " and "
                    + other.rows() + " by " + other.columns);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matrix that && columns == that.columns && Arrays.deepEquals(entries, that.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(entries);
    }

    /** The rows, one a line, in aligned columns. */
    @Override
    public String toString() {
        return toString(Real::toString);
    }

    /** The same with each entry written by a given rule. */
    public String toString(Function<Real, String> write) {
        int[] widths = new int[columns];
        List<List<String>> cells = Arrays.stream(entries)
                .map(row -> Arrays.stream(row).map(write).toList())
                .toList();
        for (List<String> row : cells) {
            for (int j = 0; j < columns; j++) {
                widths[j] = Math.max(widths[j], row.get(j).length());
            }
        }
        StringJoiner lines = new StringJoiner("\n").setEmptyValue("[]");
        for (List<String> row : cells) {
            lines.add(IntStream.range(0, columns)
                    .mapToObj(j -> " "
                                    .repeat(
                                            widths[j] > WIDEST_ALIGNED
                                                    ? 0
                                                    : widths[j] - row.get(j).length())
                            + row.get(j))
                    .collect(Collectors.joining(", ", "[", "]")));
        }
        return lines.toString();
    }
}
