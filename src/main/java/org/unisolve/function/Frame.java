package org.unisolve.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.geometry.Partition;
import org.unisolve.internal.Parallel;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.polynomial.Monomial;
import org.unisolve.polynomial.Polynomial;
import org.unisolve.polynomial.Quotient;

/**
 * Coordinates for functions: a column for each piece, component and monomial that some given functions use.
 *
 * <p>Quotients are put over one denominator for each piece and component, so the columns are independent, and ranks of
 * coefficient matrices are dimensions of spaces.
 */
@Internal
public final class Frame {
    /** The columns of one component on one piece, greatest monomial first. */
    public record Block(int firstColumn, List<Monomial> monomials, Polynomial denominator) {}

    private final Shape shape;
    private final int components;
    private final int dimension;
    private final Partition partition;
    private final List<Block> blocks = new ArrayList<>();
    private int columns;

    /** The frame that holds all these functions, which have one shape. */
    public Frame(List<Field> functions) {
        shape = functions.isEmpty() ? Shape.SCALAR : functions.get(0).shape();
        components = shape.size();
        dimension = Field.dimensionOf(functions);
        partition = Field.partitionOf(functions);
        for (Field function : functions) {
            if (!function.shape().equals(shape)) {
                throw new InputException("one space cannot hold both a " + shape + " and a " + function.shape());
            }
        }
        List<Field> aligned =
                functions.stream().map(function -> function.on(partition)).toList();
        for (int piece = 0; piece < partition.size(); piece++) {
            for (int component = 0; component < components; component++) {
                List<Quotient> parts = new ArrayList<>();
                for (Field function : aligned) {
                    parts.add(function.component(piece, component));
                }
                addBlock(parts);
            }
        }
    }

    private void addBlock(List<Quotient> parts) {
        Polynomial denominator = Polynomial.ONE;
        for (Quotient part : parts) {
            denominator = part.commonDenominator(denominator);
        }
        Set<Monomial> used = new HashSet<>();
        for (Quotient part : parts) {
            Polynomial numerator = part.numeratorOver(denominator);
            for (int i = 0; i < numerator.termCount(); i++) {
                used.add(numerator.monomial(i));
            }
        }
        List<Monomial> monomials = new ArrayList<>(used);
        monomials.sort(Comparator.reverseOrder());
        blocks.add(new Block(columns, List.copyOf(monomials), denominator));
        columns += monomials.size();
    }

    public Shape shape() {
        return shape;
    }

    public int dimension() {
        return dimension;
    }

    public Partition partition() {
        return partition;
    }

    public int columns() {
        return columns;
    }

    public Block block(int piece, int component) {
        return blocks.get(piece * components + component);
    }

    public boolean isPolynomial() {
        return blocks.stream().allMatch(block -> block.denominator.isConstant());
    }

    /**
     * Where each column goes when the last two coordinates are swapped, and with them those components of a vector. It is empty
     * if that leads out of the frame.
     */
    public int[] mirror() {
        int y = dimension - 2;
        if (y < 0 || !partition.isWhole() || (shape.rank() > 0 && !shape.equals(Shape.of(dimension)))) {
            return new int[0];
        }
        int[] images = new int[columns];
        for (int component = 0; component < blocks.size(); component++) {
            Block block = blocks.get(component);
            Block target = shape.rank() == 0 || component < y ? block : blocks.get(2 * y + 1 - component);
            for (int j = 0; j < block.monomials.size(); j++) {
                Monomial monomial = block.monomials.get(j);
                int place = Collections.binarySearch(
                        target.monomials,
                        monomial.with(y, monomial.exponent(y + 1)).with(y + 1, monomial.exponent(y)),
                        Comparator.reverseOrder());
                if (place < 0) {
                    return new int[0];
                }
                images[block.firstColumn + j] = target.firstColumn + place;
            }
        }
        return images;
    }

    /** A row of coefficients for each function. The frame must hold them all. */
    public Matrix coefficients(List<Field> functions) {
        return Matrix.ofRows(
                Parallel.map(
                        functions.size(),
                        (long) functions.size() * columns / 8,
                        i -> row(functions.get(i).on(partition))),
                columns);
    }

    private List<Real> row(Field function) {
        Real[] row = new Real[columns];
        Arrays.fill(row, Rational.ZERO);
        for (int b = 0; b < blocks.size(); b++) {
            Block block = blocks.get(b);
            Polynomial numerator =
                    function.component(b / components, b % components).numeratorOver(block.denominator);
            int column = 0;
            for (int term = 0; term < numerator.termCount(); term++) {
                while (!block.monomials.get(column).equals(numerator.monomial(term))) {
                    column++;
                }
                row[block.firstColumn + column] = numerator.coefficient(term);
            }
        }
        return Arrays.asList(row);
    }

    /** A function for each row of coefficients. */
    public List<Field> functions(Matrix coefficients) {
        return Parallel.map(
                coefficients.rows(),
                (long) coefficients.rows() * columns / 8,
                row -> new Field(shape, dimension, partition, (piece, component) -> {
                    Block block = block(piece, component);
                    List<Real> part =
                            coefficients.row(row, block.firstColumn, block.firstColumn + block.monomials.size());
                    return Entry.of(Quotient.of(Polynomial.ofSorted(block.monomials, part), block.denominator));
                }));
    }

    /** A sort key that puts columns in reading order: by block, and the lowest monomial first. */
    int readingOrder(int column) {
        Block block = blocks.stream()
                .filter(b -> column < b.firstColumn + b.monomials.size())
                .findFirst()
                .orElseThrow();
        return 2 * block.firstColumn + block.monomials.size() - 1 - column;
    }
}
