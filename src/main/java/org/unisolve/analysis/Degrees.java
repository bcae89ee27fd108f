package org.unisolve.analysis;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Bases;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Shape;
import org.unisolve.function.Space;
import org.unisolve.polynomial.Monomial;

/**
 * The four degrees of an element, each empty where it is undefined.
 *
 * <p>A subdegree is that of the greatest complete or Lagrange space inside the element's, and a superdegree that of the
 * least one around it, piece by piece on a macroelement. Symmetric matrices are measured against symmetric ones.
 */
public record Degrees(
        OptionalInt polynomialSubdegree,
        OptionalInt polynomialSuperdegree,
        OptionalInt lagrangeSubdegree,
        OptionalInt lagrangeSuperdegree) {
    public static Degrees of(Element element) {
        if (element.chart().isPresent()) {
            throw new InputException(
                    "degrees are measured on an affine cell, and " + element.name() + " is on one that is not");
        }
        Entity cell = element.cell().interior();
        CellType simplex = CellType.simplex(cell.dimension());
        boolean mixed =
                element.mapping().filter(mapping -> !mapping.parts().isEmpty()).isPresent();
        List<Space> spaces = mixed
                ? Part.of(element).stream()
                        .map(part -> Space.of(part.functions()))
                        .toList()
                : List.of(element.space());
        List<Field> scalars = scalars(element);
        return new Degrees(
                subdegree(spaces, simplex, cell),
                superdegree(scalars, simplex),
                subdegree(spaces, cell.type(), cell),
                superdegree(scalars, cell.type()));
    }

    /** Every component on every piece, as a function on the reference cell. */
    static List<Field> scalars(Element element) {
        Entity cell = element.cell().interior();
        return element.space().basis().stream()
                .flatMap(function ->
                        IntStream.range(0, function.partition().size()).mapToObj(function::piece))
                .flatMap(function -> function.scalars().stream())
                .filter(scalar -> !scalar.isZero())
                .map(scalar -> scalar.substitute(cell.map().pullBack()).inDimension(cell.dimension()))
                .toList();
    }

    private static OptionalInt subdegree(List<Space> spaces, CellType type, Entity cell) {
        int least = spaces.stream()
                .mapToInt(space -> subdegree(space, type, cell))
                .min()
                .orElseThrow();
        return least < 0 ? OptionalInt.empty() : OptionalInt.of(least);
    }

    private static int subdegree(Space space, CellType type, Entity cell) {
        Shape shape = space.shape();
        boolean symmetric = space.isSymmetric();
        for (int degree = 0; ; degree++) {
            Space scalars = Space.of(
                    Bases.natural(type, degree).stream().map(cell::lift).toList());
            if ((space.frame().partition().isSkeleton()
                                    ? degree
                                    : scalars.spanningSet().size())
                            > space.dimension()
                    || !space.contains(symmetric ? scalars.symmetric(shape.extent(0)) : scalars.power(shape))) {
                return degree - 1;
            }
        }
    }

    static OptionalInt superdegree(List<Field> scalars, CellType type) {
        if (type.equals(CellType.PYRAMID)) {
            // The functions of degree k have numerators of degree at least k.
            return IntStream.rangeClosed(0, greatest(scalars, Monomial::degree))
                    .filter(degree -> Space.of(Bases.natural(type, degree))
                            .firstOutside(scalars)
                            .isEmpty())
                    .findFirst();
        }
        if (!scalars.stream().allMatch(Field::isPolynomial)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(greatest(scalars, monomial -> switch (type.kind()) {
            case CUBE ->
                IntStream.range(0, type.dimension())
                        .map(monomial::exponent)
                        .max()
                        .orElse(0);
            case PRISM -> Math.max(monomial.exponent(0) + monomial.exponent(1), monomial.exponent(2));
            default -> monomial.degree();
        }));
    }

    private static int greatest(List<Field> functions, ToIntFunction<Monomial> measure) {
        return functions.stream()
                .flatMap(function ->
                        IntStream.range(0, function.partition().size()).mapToObj(function::components))
                .flatMap(List::stream)
                .mapToInt(component -> component.numerator().greatest(measure))
                .reduce(0, Math::max);
    }

    /** The greatest total degree of a numerator in the element's space. */
    static int greatestNumerator(Element element) {
        return greatest(element.space().spanningSet(), Monomial::degree);
    }

    /** A degree as a number, or as the word undefined. */
    @Internal
    public static String text(OptionalInt degree) {
        return degree.isPresent() ? String.valueOf(degree.getAsInt()) : "undefined";
    }

    @Override
    public String toString() {
        return "polynomial subdegree " + text(polynomialSubdegree) + ", superdegree " + text(polynomialSuperdegree)
                + "; Lagrange subdegree " + text(lagrangeSubdegree) + ", superdegree " + text(lagrangeSuperdegree);
    }
}
