package org.unisolve.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.cell.Cell;
import org.unisolve.cell.map.CellMap;
import org.unisolve.direct.BasisMap;
import org.unisolve.element.Element;
import org.unisolve.element.Mapping;
import org.unisolve.geometry.Point;
import org.unisolve.linear.Matrix;
import org.unisolve.number.Rational;
import org.unisolve.number.Real;
import org.unisolve.number.Signs;
import org.unisolve.number.Term;
import org.unisolve.number.symbolic.SymbolicNumbers;
import org.unisolve.polynomial.Monomial;

/** A basis on a cell with symbols, written in the reference functions. Multiplied out, it may run to many megabytes. */
@Internal
public final class MappedBasis {
    private static final int MOST_SYMBOLS_TO_EXPAND = 3;
    private static final int MOST_FUNCTIONS_TO_EXPAND = 9;
    private static final int MOST_SCALARS_TO_EXPAND = 200;
    private static final List<String> COORDINATES = List.of("X", "Y", "Z");

    private final Element element;
    private final List<Point> vertices;

    public MappedBasis(Element element, List<Point> vertices) {
        this.element = element;
        this.vertices = List.copyOf(vertices);
    }

    /** Whether the expanded form is out of reach, and this one can stand in for it. */
    public boolean isShorter() {
        return element.isDirect()
                && element.size() > MOST_FUNCTIONS_TO_EXPAND
                && (symbols().size() > MOST_SYMBOLS_TO_EXPAND || isForThisCellAlone())
                && obstacle().isEmpty();
    }

    /** The formulas of a large scalar element have a high degree in J, and are short only in the few symbols of one cell. */
    private boolean isForThisCellAlone() {
        return element.size() > MOST_SCALARS_TO_EXPAND
                && element.shape().rank() == 0
                && !symbols().isEmpty()
                && symbols().size() <= MOST_SYMBOLS_TO_EXPAND;
    }

    private List<String> symbols() {
        return SymbolicNumbers.in(vertices);
    }

    private Optional<String> obstacle() {
        Cell cell = element.cell();
        int d = cell.dimension();
        if (d > COORDINATES.size()
                || !cell.coincides(cell.type().reference())
                || vertices.size() != cell.points().size()
                || vertices.stream().anyMatch(vertex -> vertex.dimension() != d)
                || !cell.mapsAffinelyTo(vertices)) {
            return Optional.of(
                    "it needs an affine image of the reference cell in the same space, of at most 3 dimensions");
        }
        return Signs.of(jacobian().determinant()).orElse(1) > 0
                ? Optional.empty()
                : Optional.of("it needs vertices of positive orientation");
    }

    private Matrix jacobian() {
        return CellMap.ofVertices(element.cell(), vertices).constantJacobian();
    }

    @Override
    public String toString() {
        obstacle().ifPresent(cause -> {
            throw new InputException("the basis cannot be written in the reference functions: " + cause);
        });
        BasisMap map = isForThisCellAlone() ? BasisMap.on(element, vertices) : BasisMap.of(element);
        SymbolicNumbers.factorAll(
                IntStream.range(0, element.size()).mapToObj(map.matrix()::row).flatMap(List::stream));
        Map<String, Real> names = names(map);
        List<String> lines = new ArrayList<>(
                List.of(element.name() + ", " + element.size() + (element.size() == 1 ? " DOF" : " DOFs")));
        int width = element.entities().stream()
                .mapToInt(entity -> entity.toString().length())
                .max()
                .orElse(0);
        for (int i = 0; i < element.size(); i++) {
            String entity = element.entities().get(i).toString();
            lines.add("  " + entity + " ".repeat(width - entity.length() + 2) + "phi_" + i + " = "
                    + combination(map.matrix().row(i)));
        }
        Mapping mapping = map.reference().mapping().orElseThrow();
        int d = element.cell().dimension();
        List<String> coordinates = COORDINATES.subList(0, d);
        lines.add(
                mapping.equals(Mapping.IDENTITY)
                        ? "where"
                        : "where each psi is carried to the cell by the mapping " + mapping + ", and");
        Style style = Style.PLAIN.withVariables(coordinates.toArray(String[]::new));
        for (int j = 0; j < map.reference().size(); j++) {
            lines.add("  psi_" + j + " = "
                    + PlainText.of(map.reference().basis(j), style).replace("\n", "\n    "));
        }
        Point origin = vertices.get(element.cell().points().indexOf(Point.of(d, i -> Rational.ZERO)));
        lines.add("  (" + String.join(", ", coordinates) + ") = J^-1 ("
                + IntStream.range(0, d).mapToObj(i -> Monomial.name(i, d)).collect(Collectors.joining(", ", "(", ")"))
                + " - " + origin + ")");
        names.forEach((name, meaning) -> lines.add("  " + name + " = " + meaning));
        lines.add("  det J > 0");
        map.evidence().line("").lines().forEach(lines::add);
        return PlainText.withRootsNamed(String.join("\n", lines));
    }

    private Map<String, Real> names(BasisMap map) {
        Matrix jacobian = jacobian();
        Map<String, Real> names = new LinkedHashMap<>();
        for (int i = 0; i < jacobian.rows(); i++) {
            for (int j = 0; j < jacobian.columns(); j++) {
                names.put("J" + i + j, jacobian.get(i, j));
            }
        }
        names.putAll(map.names());
        symbols().stream()
                .filter(symbol -> names.containsKey(symbol) || symbol.matches("[XYZJ]|psi_\\d+"))
                .sorted()
                .findFirst()
                .ifPresent(symbol -> {
                    throw new InputException(
                            "the basis is written with the name " + symbol + ", so the vertices need another");
                });
        return names;
    }

    private static String combination(List<Real> weights) {
        return Term.join(IntStream.range(0, weights.size())
                .boxed()
                .flatMap(j -> weights.get(j).terms().stream().map(term -> term.text("psi_" + j)))
                .toList());
    }
}
