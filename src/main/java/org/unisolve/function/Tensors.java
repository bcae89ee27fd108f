package org.unisolve.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.geometry.Partition;
import org.unisolve.internal.Limits;
import org.unisolve.number.Real;

/** The algebra of vector and matrix fields. */
final class Tensors {
    /** Computes one component of a result from the components of two operands on one piece. */
    interface Rule {
        Entry at(IntFunction<Entry> a, IntFunction<Entry> b, int component);
    }

    private Tensors() {}

    static Field combine(Field a, Field b, Shape shape, Rule rule) {
        Partition common = a.partition().refinedBy(b.partition());
        Field left = a.on(common);
        Field right = b.on(common);
        return new Field(
                shape,
                Math.max(a.dimension(), b.dimension()),
                common,
                (piece, i) -> rule.at(k -> left.entry(piece, k), k -> right.entry(piece, k), i));
    }

    static Field stack(List<Field> parts) {
        Shape inner = parts.isEmpty() ? Shape.SCALAR : parts.get(0).shape();
        parts.forEach(part -> part.requireShape(inner));
        Limits.check("the number of indices of a tensor", inner.rank() + 1L, 4);
        return concatenate(parts)
                .slice(
                        0,
                        new Shape(Stream.concat(Stream.of(parts.size()), inner.extents().stream())
                                .toList()));
    }

    static Field concatenate(List<Field> parts) {
        Partition common = Field.partitionOf(parts);
        List<List<Entry>> entries = new ArrayList<>();
        for (int piece = 0; piece < common.size(); piece++) {
            entries.add(new ArrayList<>());
        }
        for (Field part : parts) {
            Field aligned = part.on(common);
            Limits.check(
                    "the number of components",
                    (long) entries.get(0).size() + part.shape().size(),
                    Limits.FUNCTIONS);
            for (int piece = 0; piece < common.size(); piece++) {
                for (int i = 0; i < part.shape().size(); i++) {
                    entries.get(piece).add(aligned.entry(piece, i));
                }
            }
        }
        return new Field(
                Shape.of(entries.get(0).size()),
                Field.dimensionOf(parts),
                common,
                (piece, i) -> entries.get(piece).get(i));
    }

    private static Entry sum(int count, IntFunction<Entry> term) {
        Entry sum = Entry.ZERO;
        for (int k = 0; k < count; k++) {
            sum = sum.plus(term.apply(k));
        }
        return sum;
    }

    static Field product(Field left, Field right) {
        Shape a = left.shape();
        Shape b = right.shape();
        if (b.rank() == 0) {
            return combine(left, right, a, (x, y, i) -> x.apply(i).times(y.apply(0)));
        }
        if (a.rank() == 0) {
            return product(right, left);
        }
        int inner = b.extent(0);
        if (a.rank() + b.rank() == 2 || a.extent(a.rank() - 1) != inner || inner == 0 || a.rank() + b.rank() > 4) {
            throw new InputException(
                    "cannot multiply a " + a + " by a " + b + (a.equals(b) ? "; use dot, cross or outer" : ""));
        }
        int width = b.size() / inner;
        Shape shape = new Shape(Stream.concat(
                        a.extents().stream().limit(a.rank() - 1L),
                        b.extents().stream().skip(1))
                .toList());
        return combine(
                left,
                right,
                shape,
                (x, y, i) -> sum(inner, k -> x.apply(i / width * inner + k).times(y.apply(k * width + i % width))));
    }

    static Field dot(Field a, Field b) {
        if (!a.shape().equals(b.shape())) {
            throw new InputException("cannot take the dot product of a " + a.shape() + " and a " + b.shape());
        }
        return combine(
                a,
                b,
                Shape.SCALAR,
                (x, y, i) -> sum(a.shape().size(), k -> x.apply(k).times(y.apply(k))));
    }

    static Field cross(Field a, Field b) {
        a.requireShape(Shape.of(a.shape().size() == 2 ? 2 : 3));
        b.requireShape(a.shape());
        boolean flat = a.shape().size() == 2;
        return combine(a, b, flat ? Shape.SCALAR : a.shape(), (x, y, k) -> {
            int i = flat ? 0 : (k + 1) % 3;
            int j = flat ? 1 : (k + 2) % 3;
            return x.apply(i)
                    .times(y.apply(j))
                    .plus(x.apply(j).times(y.apply(i)).map(part -> part.times(Real.of(-1))));
        });
    }

    /** The cross product's pattern of signs, for any kind of product of component i and component j. */
    static Field wedge(int size, BiFunction<Integer, Integer, Field> product) {
        if (size == 2) {
            return product.apply(0, 1).minus(product.apply(1, 0));
        }
        return stack(IntStream.range(0, 3)
                .mapToObj(i -> product.apply((i + 1) % 3, (i + 2) % 3).minus(product.apply((i + 2) % 3, (i + 1) % 3)))
                .toList());
    }

    static Field outer(Field a, Field b) {
        a.requireShape(Shape.of(a.shape().size()));
        b.requireShape(Shape.of(b.shape().size()));
        return stack(a.scalars().stream().map(b::times).toList());
    }

    static Field transpose(Field a) {
        if (a.shape().rank() != 2) {
            throw new InputException("a matrix is needed here, not a " + a.shape());
        }
        int rows = a.shape().extent(0);
        int columns = a.shape().extent(1);
        return new Field(
                Shape.of(columns, rows),
                a.dimension(),
                a.partition(),
                (piece, i) -> a.entry(piece, i % rows * columns + i / rows));
    }

    static Field trace(Field a) {
        a.requireShape(transpose(a).shape());
        int size = a.shape().extent(0);
        return new Field(
                Shape.SCALAR, a.dimension(), a.partition(), (piece, i) -> sum(size, k -> a.entry(piece, k * size + k)));
    }
}
