package org.unisolve.direct;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.function.Space;
import org.unisolve.geometry.Partition;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Monomial;

/**
 * How to get an element's basis on a physical cell from functions on its reference cell: physical function i is the
 * sum over j of entry (i, j) times the push-forward of function j.
 *
 * @param reference the reference functions and their push-forward. They are the element's own basis, followed by
 *     further functions if no push-forward preserves its space
 * @param names what each abbreviation in the matrix stands for, in the entries of J and earlier abbreviations
 */
public record BasisMap(Matrix matrix, Element reference, Map<String, Real> names, Evidence evidence) {
    public BasisMap {
        names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    }

    /** A map that the caller vouches for. */
    public BasisMap(Matrix matrix, Element reference, Map<String, Real> names) {
        this(matrix, reference, names, Evidence.PROVED);
    }

    /**
     * The map onto every affine cell of positive orientation. The symbol Jij is the derivative of physical coordinate i
     * in reference coordinate j, li is the length of edge i, and Ai the area of face i.
     */
    public static BasisMap of(Element element) {
        SymbolicNumbers.forgetFactors();
        Derivation derivation = new Derivation(element);
        Subexpressions further = new Subexpressions();
        Matrix general = derivation.general(1, further);
        if (general.isRational()) {
            return new BasisMap(general, reference(element, derivation), Map.of(), derivation.evidence());
        }
        Abbreviations abbreviations = new Abbreviations(element.cell());
        Matrix matrix = abbreviations.apply(general);
        return new BasisMap(
                matrix,
                reference(element, derivation),
                abbreviations.usedIn(matrix, further),
                derivation.evidence(general, further));
    }

    /** The map onto the affine cell with these vertices, which may hold symbols. */
    public static BasisMap on(Element element, List<Point> vertices) {
        Derivation derivation = new Derivation(element);
        CellMap map = CellMap.ofVertices(element.cell(), vertices);
        return new BasisMap(
                derivation.on(map),
                reference(element, derivation),
                Map.of(),
                map.isSymbolic() ? derivation.evidence() : Evidence.PROVED);
    }

    private static Element reference(Element element, Derivation derivation) {

        return Element.ofBasis(element.cell(), derivation.functions(), derivation.entities())
                .withMapping(element.requiredMapping());
    }

    /** The same map from the basis of another element, such as Argyris for Bell, whose space holds the reference functions. */
    public BasisMap from(Element larger) {
        Matrix coordinates = Optional.of(larger)
                .filter(other -> other.cell().coincides(reference.cell())
                        && other.shape().equals(reference.shape()))
                .flatMap(other -> Space.of(other.basis()).coordinates(reference.basis()))
                .orElseThrow(() ->
                        new InputException("the space of " + larger.name() + " does not hold " + startingSpace()));
        return new BasisMap(
                matrix.times(coordinates),
                Element.ofBasis(larger.cell(), larger.basis(), larger.entities())
                        .withMapping(reference.mapping().orElseThrow())
                        .withLabel(larger.label()),
                names,
                evidence);
    }

    /** The span of the reference functions, in words. */
    public String startingSpace() {
        Space space = reference.space();
        int d = reference.cell().dimension();
        int degree = reference.basis().stream()
                .flatMap(f -> IntStream.range(0, f.partition().size())
                        .mapToObj(f::components)
                        .flatMap(List::stream))
                .mapToInt(part -> part.numerator().degree())
                .max()
                .orElseThrow();
        String polynomials = "P(" + degree + ")"
                + (space.shape().rank() == 0
                        ? ""
                        : "^" + (space.shape().rank() == 1 ? space.shape().size() : "(d, d)"));
        Partition partition = space.frame().partition();
        String size = " of dimension " + space.dimension();
        if (!space.frame().isPolynomial()) {
            return "a space of rational functions" + size;
        }
        if (partition.isWhole()) {
            return space.dimension()
                            == Monomial.upTo(d, degree).size() * space.shape().size()
                    ? "all of " + polynomials
                    : "a subspace of " + polynomials + size;
        }
        for (int smoothness = 0; smoothness < degree && space.shape().rank() == 0; smoothness++) {
            if (Space.polynomials(d, degree).piecewise(partition, smoothness).equals(space)) {
                return "all the C" + smoothness + " functions that are in " + polynomials + " on each of the "
                        + partition.size() + " pieces";
            }
        }
        return "a space" + size + ", in " + polynomials + " on each of the " + partition.size() + " pieces";
    }

    @Override
    public String toString() {
        return matrix
                + names.entrySet().stream()
                        .map(name -> "\n" + name.getKey() + " = " + name.getValue())
                        .collect(Collectors.joining())
                + ("\n" + evidence.line("")).stripTrailing();
    }
}
