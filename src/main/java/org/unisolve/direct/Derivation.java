package org.unisolve.direct;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.unisolve.base.Evidence;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.Entity;
import org.unisolve.cell.map.CellMap;
import org.unisolve.cell.map.GeneralMap;
import org.unisolve.element.Element;
import org.unisolve.function.Field;
import org.unisolve.function.Frame;
import org.unisolve.function.Space;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;
import org.unisolve.number.symbolic.SymbolicNumbers;

/**
 * Derives the matrix M whose row i gives physical function i in terms of pushed-forward reference functions.
 *
 * <p>Apply the physical functionals, and any conditions that cut the space out of a larger one, to those functions. The
 * result is block triangular by entity, and M is the transpose of its inverse (Kirby, 2018).
 */
@Internal
public final class Derivation {
    private final Element element;
    private final SampledSpaces samples;
    private final Lazy<Envelope> envelope;
    private final Lazy<Constraints> constraints;
    private final Lazy<Evidence> evidence;

    public Derivation(Element element) {
        Cell cell = element.cell();
        if (cell.geometricDimension() > cell.dimension()
                || !cell.isAffine()
                || element.chart().isPresent()
                || cell.points().stream().anyMatch(Point::isSymbolic)) {
            throw new InputException("the map starts from an element on a reference cell, not on the " + cell);
        }
        this.element = element;
        SampledSpaces drawn = new SampledSpaces(element);
        samples = drawn;
        Lazy<Envelope> found = new Lazy<>(() -> new Envelope(element, drawn));
        envelope = found;
        constraints = new Lazy<>(() -> Constraints.of(element, found.get()));
        Lazy<Constraints> cuts = constraints;
        evidence = new Lazy<>(() -> new SpaceProof(element, found.get(), cuts).evidence());
    }

    /** Nothing if no one formula in J gives the element, so that it must be built on each cell. */
    public static Optional<Derivation> ifPossible(Element element) {
        return ifPossible(element, derivation -> true);
    }

    /** The same, but also nothing if one cell shows that the push-forward changes the space. The formula is then slow to find. */
    public static Optional<Derivation> ifSpaceIsKept(Element element) {
        return ifPossible(
                element,
                derivation -> element.space()
                        .contains(Space.of(derivation.samples.get(0).functions())));
    }

    private static Optional<Derivation> ifPossible(Element element, Predicate<Derivation> wanted) {
        try {
            Optional<Derivation> derivation =
                    Optional.of(new Derivation(element)).filter(wanted);
            derivation.ifPresent(Derivation::evidence);
            return derivation;
        } catch (InputException noFormula) {
            return Optional.empty();
        }
    }

    /**
     * Whether the reference functions and their conditions give the element's space on every cell. A definition whose choices depend
     * on the cell is refused. A matrix for a cell without symbols is built from the definition there, and does not rest on this.
     */
    public Evidence evidence() {
        return element.isDirect() && element.recipe().isPresent() ? evidence.get() : Evidence.PROVED;
    }

    /** The reference functions, which start with the element's own basis. */
    public List<Field> functions() {
        return element.isDirect() ? List.copyOf(envelope.get().functions) : element.basis();
    }

    List<Entity> entities() {
        return element.isDirect() ? envelope.get().entities : element.entities();
    }

    /** The basis on one affine cell, multiplied out in its coordinates, from the matrix on that cell. */
    public List<Field> basisOn(CellMap map, Matrix matrix) {
        List<Field> pushed = Element.ofBasis(element.cell(), functions(), entities())
                .withMapping(element.requiredMapping())
                .on(map.vertices())
                .basis();
        Frame frame = new Frame(pushed);
        return frame.functions(matrix.times(frame.coefficients(pushed)));
    }

    /** The matrix on one affine cell, or nothing if a functional needs the element to be built there. */
    public Optional<Matrix> ifPossibleOn(CellMap map) {
        try {
            return Optional.of(on(map));
        } catch (Transport.CannotCarryException needsBuilding) {
            return Optional.empty();
        }
    }

    /** The matrix on one affine cell. */
    public Matrix on(CellMap map) {
        return on(map, value -> value);
    }

    private Matrix on(CellMap map, UnaryOperator<Real> name) {
        if (!map.isAffine() || map.isEmbedded()) {
            throw new InputException("the map needs an affine cell that is not embedded");
        }
        if (!element.isDirect()) {
            return Matrix.identity(element.size());
        }
        Transport transport = new Transport(element, map);
        if (!map.isSymbolic() || element.recipe().isEmpty()) {
            return envelope.get().coordinates(transport.basis());
        }
        evidence();
        return solve(transport, name);
    }

    private Matrix solve(Transport transport, UnaryOperator<Real> name) {
        List<Field> functions = functions();
        Matrix values =
                transport.apply(element.recipe().orElseThrow().functionalsOn(transport.cell()), functions, name);
        int n = element.size();
        boolean amongNames = SymbolicNumbers.in(values).stream().anyMatch(symbol -> symbol.matches("c\\d+"));
        Matrix conditions = functions.size() == n
                ? Matrix.identity(0)
                : constraints.get().at(transport.map().constantJacobian());
        Matrix coefficients = new Frame(functions).coefficients(functions);
        return BlockInverse.firstColumns(
                        Matrix.of(
                                values.rows() + conditions.rows(),
                                functions.size(),
                                (i, j) -> i < values.rows() ? values.get(i, j) : conditions.get(i - values.rows(), j)),
                        IntStream.range(0, functions.size())
                                .mapToObj(j -> BlockInverse.commonSurd(coefficients.row(j).stream())
                                        .inverse())
                                .toList(),
                        n,
                        value -> Subexpressions.isLong(value, amongNames) ? name.apply(value) : value)
                .transpose();
    }

    /** The name of the symbol for an entry of the Jacobian. */
    public static String entry(int row, int column) {
        return GeneralMap.entryName(row, column);
    }

    /** The name of the symbol for a coordinate of the image of the origin. */
    public static String origin(int row) {
        return "b" + row;
    }

    public static Matrix symbolicJacobian(int d) {
        return Matrix.of(d, d, (i, j) -> SymbolicNumbers.of(entry(i, j)));
    }

    static Real symbolicDeterminant(int d) {
        return symbolicJacobian(d).determinant();
    }

    /**
     * The matrix on the image of the element's cell under J X + b, where det J has a given sign. The definition is run on that cell, whose
     * symbols have either sign, so it is refused if it makes a choice that depends on them.
     */
    public Matrix general(int orientation, Subexpressions names) {
        int d = element.cell().dimension();
        if (!element.isDirect()) {
            return Matrix.identity(element.size());
        }
        evidence();
        CellMap map = SampledSpaces.image(
                element.cell(), symbolicJacobian(d), Point.of(d, i -> SymbolicNumbers.free(origin(i))), orientation);
        Map<String, Real> plainNames = new HashMap<>();
        IntStream.range(0, d)
                .forEach(
                        i -> plainNames.put(SymbolicNumbers.free(origin(i)).toString(), SymbolicNumbers.of(origin(i))));
        UnaryOperator<Real> renamed = value -> Collections.disjoint(SymbolicNumbers.in(value), plainNames.keySet())
                ? value
                : SymbolicNumbers.substitute(value, plainNames);
        Matrix found = SpaceProof.inSymbols(
                element, () -> on(map, value -> value.isSymbolic() ? names.name(renamed.apply(value)) : value));
        // The cell's assumption is dropped, so that the matrices for both orientations can be added.
        return Matrix.of(
                found.rows(), found.columns(), (i, j) -> renamed.apply(Signs.withoutAssumptions(found.get(i, j))));
    }

    /** The evidence for a general matrix, which also fails wherever one of its denominators vanishes. */
    public Evidence evidence(Matrix general, Subexpressions names) {
        Abbreviations abbreviations = new Abbreviations(element.cell());
        return general.isRational()
                ? evidence()
                : evidence()
                        .and(
                                abbreviations.hasSafeDenominators(general, names)
                                        ? Evidence.PROVED
                                        : Evidence.generic("except on cells where a denominator vanishes"));
    }
}
