package org.unisolve.linear;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.linear.Matrix.Block;
import org.unisolve.number.Real;

/** Splits a matrix into blocks that share no row and no column, as the components of a vector element do. */
final class Blocks {
    private final Matrix matrix;
    private final Collection<Block> blocks;

    private Blocks(Matrix matrix, Collection<Block> blocks) {
        this.matrix = matrix;
        this.blocks = blocks;
    }

    /** Whether the rows join all the columns into one block. */
    static boolean isConnected(Matrix matrix) {
        return join(matrix, IntStream.range(0, matrix.columns()).toArray()) <= 1;
    }

    /** Joins the columns that each row uses, and counts the groups. The last rows of a dual matrix are the fullest, and soon join all. */
    private static int join(Matrix matrix, int[] parent) {
        int groups = parent.length;
        for (int i = matrix.rows() - 1; i >= 0 && groups > 1; i--) {
            Real[] row = matrix.entries[i];
            int root = -1;
            for (int j = 0; j < row.length; j++) {
                if (!row[j].isZero()) {
                    int own = find(parent, j);
                    root = root < 0 ? own : root;
                    groups -= own == root ? 0 : 1;
                    parent[own] = root;
                }
            }
        }
        return groups;
    }

    static Blocks of(Matrix matrix) {
        int[] parent = IntStream.range(0, matrix.columns()).toArray();
        join(matrix, parent);
        Map<Integer, Block> blocks = new LinkedHashMap<>();
        for (int i = 0; i < matrix.rows(); i++) {
            int first = 0;
            while (first < parent.length && matrix.entries[i][first].isZero()) {
                first++;
            }
            if (first < parent.length) {
                blocks.computeIfAbsent(find(parent, first), root -> new Block(new ArrayList<>(), new ArrayList<>()))
                        .rows()
                        .add(i);
            }
        }
        for (int j = 0; j < parent.length; j++) {
            Block block = blocks.get(find(parent, j));
            if (block != null) {
                block.columns().add(j);
            }
        }
        return new Blocks(matrix, blocks.values());
    }

    List<Block> list() {
        return List.copyOf(blocks);
    }

    private static int find(int[] parent, int column) {
        int root = column;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    private Matrix extract(Block block) {
        if (block.columns().size() == matrix.columns()) {
            return matrix.selectRows(block.rows());
        }
        return Matrix.of(
                block.rows().size(),
                block.columns().size(),
                (i, j) -> matrix.get(block.rows().get(i), block.columns().get(j)));
    }

    private static Real[] spread(Real[] values, List<Integer> places, int length) {
        if (places.size() == length) {
            return values;
        }
        Real[] row = Matrix.zeroRow(length);
        for (int j = 0; j < values.length; j++) {
            row[places.get(j)] = values[j];
        }
        return row;
    }

    Matrix inverse(UnaryOperator<Matrix> method) {
        int size = matrix.rows();
        if (blocks.stream()
                        .mapToInt(
                                block -> block.rows().size() == block.columns().size()
                                        ? block.rows().size()
                                        : 0)
                        .sum()
                != size) {
            throw new SingularMatrixException();
        }
        Real[][] inverse = new Real[size][];
        // Vector elements repeat one block for each component.
        Matrix last = Matrix.identity(0);
        Matrix part = last;
        for (Block block : blocks) {
            Matrix current = extract(block);
            if (!current.equals(last)) {
                last = current;
                part = method.apply(current);
            }
            for (int i = 0; i < part.rows(); i++) {
                inverse[block.columns().get(i)] = spread(part.entries[i], block.rows(), size);
            }
        }
        return new Matrix(inverse, size);
    }

    Echelon echelon(Function<Matrix, Echelon> method) {
        SortedMap<Integer, Real[]> byPivot = new TreeMap<>();
        for (Block block : blocks) {
            Echelon part = block.columns().size() == 1
                    ? new Echelon(Matrix.identity(1), List.of(0))
                    : method.apply(extract(block));
            for (int i = 0; i < part.rank(); i++) {
                byPivot.put(
                        block.columns().get(part.pivots().get(i)),
                        spread(part.rows().entries[i], block.columns(), matrix.columns()));
            }
        }
        return new Echelon(
                new Matrix(byPivot.values().toArray(Real[][]::new), matrix.columns()), List.copyOf(byPivot.keySet()));
    }
}
