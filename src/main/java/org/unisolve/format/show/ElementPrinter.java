package org.unisolve.format.show;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.unisolve.base.Internal;
import org.unisolve.cell.general.Divisors;
import org.unisolve.cell.map.CellMap;
import org.unisolve.element.Element;
import org.unisolve.format.BasisSteps;
import org.unisolve.format.ElementFile;
import org.unisolve.format.Latex;
import org.unisolve.format.PlainText;
import org.unisolve.format.Style;
import org.unisolve.format.Working;
import org.unisolve.format.json.Json;
import org.unisolve.format.notation.Biunit;
import org.unisolve.function.Field;
import org.unisolve.geometry.Point;
import org.unisolve.number.Real;
import org.unisolve.number.Symbolic;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.placement.PlacedFormulas;

/** Writes an element, with the notes on how it was placed, in each of the ways that {@code show} offers. */
@Internal
public record ElementPrinter(PlacedFormulas placed, Style style) {
    /** The same for the element on the cell that spans [-1, 1]. */
    public ElementPrinter biunit() {
        Element moved = Biunit.of(placed.element());
        Map<String, Object> notes = new LinkedHashMap<>(placed.notes());
        notes.put(
                "vertices", moved.cell().points().stream().map(Point::toString).collect(Collectors.joining(", ")));
        return new ElementPrinter(new PlacedFormulas(moved, notes, false), style);
    }

    /** Only a cell or a parameter can bring in symbols, and looking through a large basis for them would be slow. */
    private Divisors divisors() {
        Element element = placed.element();
        boolean symbolic = element.cell().points().stream().anyMatch(Point::isSymbolic)
                || element.chart().filter(CellMap::isSymbolic).isPresent()
                || element.label().fractions().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(Real::isSymbolic);
        List<Field> basis = symbolic ? element.basis() : List.of();
        SymbolicNumbers.factorAll(basis.stream().flatMap(Field::coefficients));
        return Divisors.of(basis);
    }

    private String comments(String sign) {
        Divisors divisors = divisors();
        return placed.comments(sign)
                + (divisors.factors().isEmpty() ? "" : sign + "note: " + divisors + "\n")
                + divisors.evidence(placed.element().cell()).line(sign);
    }

    public String text() {
        return comments("") + PlainText.of(placed.element(), style);
    }

    public String latex() {
        return comments("% ") + Latex.of(placed.element(), style);
    }

    public Working steps() {
        return BasisSteps.of(placed.element(), style, comments("").lines().toList());
    }

    /** The element file, with the space and the functionals among its notes if they are wanted. */
    public String json(boolean withSpace, boolean withFunctionals) {
        Element element = placed.element();
        Map<String, Object> shown = Json.object();
        if (withSpace) {
            shown.put("space", element.space().basis());
        }
        if (withFunctionals) {
            shown.put("functionals", element.functionals());
        }
        Map<String, Object> extra = new LinkedHashMap<>(placed.notes());
        // The file gives its own vertices.
        extra.remove("vertices");
        Divisors divisors = divisors();
        if (!divisors.factors().isEmpty()) {
            extra.putAll(Json.object(
                    "divides_by",
                    divisors.factors().stream().map(Symbolic.Factor::text).toList(),
                    "evidence",
                    divisors.evidence(placed.element().cell())));
        }
        if (!shown.isEmpty()) {
            extra.put("notes", shown);
        }
        return ElementFile.write(element, extra);
    }
}
