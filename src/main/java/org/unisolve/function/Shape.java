package org.unisolve.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.unisolve.base.Internal;

/** The shape of a function's values: {@code []}, {@code [2]} or {@code [3, 3]}. */
public record Shape(List<Integer> extents) {
    public static final Shape SCALAR = new Shape(List.of());

    public Shape {
        extents = List.copyOf(extents);
    }

    public static Shape of(int... extents) {
        return new Shape(
                extents.length == 1
                        ? List.of(extents[0])
                        : Arrays.stream(extents).boxed().toList());
    }

    /** 0 for a scalar, 1 for a vector, 2 for a matrix. */
    public int rank() {
        return extents.size();
    }

    public int extent(int axis) {
        return extents.get(axis);
    }

    /** The number of components. */
    public int size() {
        int size = 1;
        for (int extent : extents) {
            size *= extent;
        }
        return size;
    }

    /** The indices of a component, given its place when the values are flattened row by row. */
    @Internal
    public List<Integer> indicesOf(int component) {
        List<Integer> indices = new ArrayList<>();
        for (int axis = rank() - 1, rest = component; axis >= 0; rest /= extent(axis--)) {
            indices.add(0, rest % extent(axis));
        }
        return indices;
    }

    @Override
    public String toString() {
        return switch (rank()) {
            case 0 -> "scalar";
            case 1 -> "vector of length " + extent(0);
            default ->
                extents.stream().map(String::valueOf).collect(Collectors.joining(" by "))
                        + (rank() == 2 ? " matrix" : " tensor");
        };
    }
}
