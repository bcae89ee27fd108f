package org.unisolve.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.internal.Subsets;
import org.unisolve.number.Real;

/**
 * The exterior algebra in some number of coordinates. A j-form has a component for each set of j coordinates, in
 * lexicographic order; one of degree 0 or of the top degree is a scalar.
 */
@Internal
public record Forms(int dimension) {
    private List<List<Integer>> sets(int degree) {
        return degree < 0
                ? List.of()
                : Subsets.of(IntStream.range(0, dimension).boxed().toList(), degree);
    }

    public Shape shape(int degree) {
        if (degree < 0 || degree > dimension) {
            throw new InputException("there are no " + degree + "-forms in " + dimension + " dimensions");
        }
        return degree == 0 || degree == dimension
                ? Shape.SCALAR
                : Shape.of(sets(degree).size());
    }

    private Function<List<Integer>, Field> components(Field form, int degree) {
        if (!form.shape().equals(shape(degree))) {
            throw new InputException("a " + degree + "-form is a " + shape(degree) + " here, not a " + form.shape());
        }
        List<List<Integer>> sets = sets(degree);
        List<Field> scalars = form.scalars();
        return set -> scalars.get(sets.indexOf(set));
    }

    private Field of(int degree, Function<List<Integer>, Stream<Field>> terms) {
        Shape shape = shape(degree);
        return Field.concatenate(sets(degree).stream()
                        .map(set -> terms.apply(set).reduce(Field.of(0), Field::plus))
                        .toList())
                .slice(0, shape);
    }

    /** The sign of the shuffle that puts one sorted set, then another, in order. */
    private static Real sign(List<Integer> first, List<Integer> second) {
        return Real.of(
                first.stream()
                                                .mapToLong(i -> second.stream()
                                                        .filter(j -> j < i)
                                                        .count())
                                                .sum()
                                        % 2
                                == 0
                        ? 1
                        : -1);
    }

    private static List<Integer> without(List<Integer> set, List<Integer> removed) {
        return set.stream().filter(i -> !removed.contains(i)).toList();
    }

    public Field wedge(Field a, int degree, Field b, int otherDegree) {
        Function<List<Integer>, Field> left = components(a, degree);
        Function<List<Integer>, Field> right = components(b, otherDegree);
        return of(
                degree + otherDegree,
                set -> Subsets.of(set, degree).stream()
                        .map(first -> left.apply(first)
                                .times(right.apply(without(set, first)))
                                .times(sign(first, without(set, first)))));
    }

    /** The wedge product of some vectors, whose components are their minors. */
    public Field wedgeOf(List<Field> vectors) {
        return of(vectors.size(), set -> Stream.of(minor(vectors, set)));
    }

    /** The determinant of some columns of these rows, by Laplace's expansion. */
    public static Field minor(List<Field> rows, List<Integer> columns) {
        Field sum = Field.of(rows.isEmpty() ? 1 : 0);
        for (int k = 0; k < columns.size(); k++) {
            List<Integer> rest = new ArrayList<>(columns);
            Field entry = rows.get(0).get(rest.remove(k));
            Field term = entry.isZero() ? entry : entry.times(minor(rows.subList(1, rows.size()), rest));
            sum = k % 2 == 0 ? sum.plus(term) : sum.minus(term);
        }
        return sum;
    }

    public Field derivative(Field form, int degree) {
        Function<List<Integer>, Field> parts = components(form, degree);
        return of(
                degree + 1,
                set -> set.stream()
                        .map(i -> parts.apply(without(set, List.of(i))).diff(i).times(sign(List.of(i), set))));
    }

    /** The form with a vector put in as its first argument. */
    public Field contracted(Field form, int degree, Field vector) {
        Function<List<Integer>, Field> parts = components(form, degree);
        return of(
                degree - 1,
                set -> IntStream.range(0, dimension)
                        .filter(i -> !set.contains(i))
                        .mapToObj(i -> parts.apply(Stream.concat(set.stream(), Stream.of(i))
                                        .sorted()
                                        .toList())
                                .times(vector.get(i))
                                .times(sign(List.of(i), set))));
    }

    /** The form's values on each choice of j of some vectors: its pull-back by the map that has those as its axes. */
    public Field on(Field form, int degree, List<Field> vectors) {
        return new Forms(vectors.size())
                .of(
                        degree,
                        set -> Stream.of(
                                form.dot(wedgeOf(set.stream().map(vectors::get).toList()))));
    }
}
