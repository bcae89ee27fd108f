package org.unisolve.placement;

import java.util.Optional;
import java.util.function.Supplier;
import org.unisolve.base.Internal;
import org.unisolve.cell.map.CellMap;
import org.unisolve.direct.Derivation;
import org.unisolve.element.Distortion;
import org.unisolve.element.Element;
import org.unisolve.element.Pullback;
import org.unisolve.function.Field;
import org.unisolve.internal.Lazy;
import org.unisolve.number.Real;

/**
 * An element on a physical cell. It has two forms, each made when it is first needed: reference functions with the way to push them
 * forward, which suits integrals, and formulas with their functionals, which suit printing.
 */
@Internal
public final class PlacedElement {
    private static final int FEWEST_MAPPED = 30;

    private final Element reference;
    private final CellMap map;
    private final Lazy<Element> formulas;
    private final Lazy<MappedFunctions> functions = new Lazy<>(this::findFunctions);
    private final Lazy<Pullback> pullback;

    PlacedElement(Element reference, CellMap map, Supplier<Element> formulas) {
        this.reference = reference;
        this.map = map;
        this.formulas = new Lazy<>(formulas);
        pullback = new Lazy<>(() -> new Pullback(
                map.differential(), functions().mapping(), functions().shape()));
    }

    /** An element on the image of its own cell. */
    public static PlacedElement of(Element element, CellMap map) {
        return new PlacedElement(element, map, () -> formulas(element, map));
    }

    static Element formulas(Element element, CellMap map) {
        if (map.isIdentity() || element.chart().isPresent()) {
            return element;
        }
        if (!map.isAffine()) {
            return Distortion.inReferenceCoordinates(element, map);
        }
        return Optional.of(element)
                .filter(own -> isSlowToSolve(own) && suitsDerivation(own, map))
                .flatMap(own -> own.partition().isWhole() ? Derivation.ifPossible(own) : Derivation.ifSpaceIsKept(own))
                .filter(found -> found.evidence().isProved())
                .flatMap(found -> found.ifPossibleOn(map).map(matrix -> found.basisOn(map, matrix)))
                .map(basis -> element.on(map.vertices(), basis))
                .orElseGet(() -> element.on(map.vertices()));
    }

    /** Whether elimination in symbols is likely to take longer than finding the map does. */
    private static boolean isSlowToSolve(Element element) {
        return element.isDirect()
                && element.size() >= FEWEST_MAPPED
                && element.solvedTriple().isPresent()
                && element.recipe().isPresent()
                && !element.isSingular()
                && element.cell().equals(element.cell().type().reference());
    }

    /**
     * With symbols, mapping and combining is far quicker than building the element on the cell. But an interval is quick either
     * way, and a space with symbols of its own cannot be sampled.
     */
    private static boolean suitsDerivation(Element element, CellMap map) {
        return map.isSymbolic()
                && !map.isEmbedded()
                && map.cell().dimension() > 1
                && (element.isSingular()
                        || element.basis().stream().flatMap(Field::coefficients).noneMatch(Real::isSymbolic));
    }

    /** The element before it was placed, on the cell that the map starts from. */
    public Element reference() {
        return reference;
    }

    public CellMap map() {
        return map;
    }

    /**
     * The physical basis and its functionals. On an affine cell the formulas are in the physical coordinates. On any other their
     * values are physical and their arguments are reference coordinates, and the element has a {@linkplain Element#chart map}.
     */
    public Element formulas() {
        return formulas.get();
    }

    public MappedFunctions functions() {
        return functions.get();
    }

    /** The Piola map and the chain rule for the {@link #functions}. */
    public Pullback pullback() {
        return pullback.get();
    }

    private MappedFunctions findFunctions() {
        if (map.isIdentity() || reference.chart().isPresent()) {
            return MappedFunctions.physical(reference.basis());
        }
        if (map.isAffine() ? !reference.isDirect() : !reference.origin().directIfDistorted()) {
            return MappedFunctions.of(reference);
        }
        if (!map.isAffine()) {
            return MappedFunctions.physical(formulas().basis());
        }
        return Optional.of(reference)
                .filter(own -> suitsDerivation(own, map))
                .flatMap(Derivation::ifPossible)
                .flatMap(found -> found.ifPossibleOn(map)
                        .map(matrix -> new MappedFunctions(
                                found.functions(), reference.requiredMapping(), Optional.of(matrix), found.evidence())))
                .orElseGet(() -> MappedFunctions.physical(
                        formulas().basis().stream().map(map::compose).toList()));
    }
}
