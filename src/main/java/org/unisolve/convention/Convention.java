package org.unisolve.convention;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.unisolve.base.InputException;
import org.unisolve.base.Internal;
import org.unisolve.catalogue.ElementName;
import org.unisolve.cell.Cell;
import org.unisolve.cell.CellType;
import org.unisolve.cell.Entity;
import org.unisolve.element.Element;
import org.unisolve.element.Functional;
import org.unisolve.element.Mapping;
import org.unisolve.geometry.Point;

/** A library's reference cells and numbering. A convention moves and reorders our basis; it never changes its functions. */
public enum Convention {
    BASIX("Basix 0.5.1"),
    FIAT("FIAT 2019.2"),
    VTK("VTK 9.1"),
    GMSH("Gmsh 4.8");

    private final String version;

    Convention(String version) {
        this.version = version;
    }

    /** The library and the version of it that this follows. */
    public String version() {
        return version;
    }

    private Optional<MeshFormat> meshFormat() {
        return this == VTK
                ? Optional.of(MeshFormat.VTK)
                : this == GMSH ? Optional.of(MeshFormat.GMSH) : Optional.empty();
    }

    private Layout layout(CellType type) {
        if (this == FIAT && type.equals(CellType.QUADRILATERAL)) {
            return Layout.of(type, "00 01 10 11", "01 23 02 13");
        }
        if (this == FIAT && type.equals(CellType.HEXAHEDRON)) {
            return Layout.of(
                    type,
                    "000 001 010 011 100 101 110 111",
                    "01 23 45 67 02 13 46 57 04 15 26 37",
                    "0123 4567 0145 2367 0246 1357");
        }
        Optional<Layout> layout = meshFormat().isPresent()
                ? meshFormat().get().layout(type)
                : Optional.of(type)
                        .filter(each -> CellType.NAMED.contains(each) && (this == BASIX || each.isSimplex()))
                        .map(Layout::ufc);
        return layout.orElseThrow(() -> new InputException(version + " has no such elements on " + type.withArticle()));
    }

    /** The library's reference cell, in its numbering. */
    public Cell cell(CellType type) {
        Layout layout = layout(type);
        return layout.cell(layout.corners().stream()
                .map(corner ->
                        meshFormat().map(format -> format.place(corner, type)).orElse(corner))
                .toList());
    }

    /** The element that a name means when its degree is the library's. For VTK and Gmsh, serendipity means the nodal variant. */
    public ElementName interpret(ElementName name) {
        int shift = name.family().libraryDegree(name(), name.cell(), name.degree()) - name.degree();
        int degree = name.degree() - shift;
        int lowest = name.family().lowestDegree(name.cell());
        if (shift != 0
                && name.family().supports(name.cell())
                && (degree < lowest
                        || degree > name.family().highestDegree(name.cell()).orElse(degree))) {
            throw new InputException(name.family().name() + " has no degree " + name.degree() + " as " + version
                    + " counts them; the lowest is " + (lowest + shift));
        }
        boolean nodal = meshFormat().isPresent()
                && name.variant().isEmpty()
                && name.family().variants(name.cell()).contains("nodal");
        return name.withDegree(degree).withVariant(nodal ? "nodal" : name.variant());
    }

    /** The library's function i is our function {@code permutation.get(i)}. */
    public List<Integer> permutation(Element element) {
        CellType type = element.cell().type();
        if (!element.cell().equals(type.reference())) {
            throw new InputException("a convention starts from an element on our reference cell, in our numbering");
        }
        Layout layout = layout(type);
        if (meshFormat().isPresent()) {
            return meshFormat()
                    .get()
                    .order(element)
                    .orElseThrow(() -> new InputException(version
                            + " has only Lagrange elements with values at nodes"
                            + (this == VTK ? " (on a pyramid, up to degree 2)" : "")
                            + ", and nodal serendipity up to degree "
                            + (this == VTK ? 2 : 3) + "; " + element.name() + " is neither"));
        }
        // FIAT numbers the nodes of its spectral elements from left to right.
        boolean spectral =
                List.of("gll", "gl", "radau").contains(element.label().variant());
        Optional<List<Integer>> tensor = NodeOrder.of(element)
                .filter(order -> this == FIAT && (spectral || !type.isSimplex()))
                .flatMap(order -> order.asTensorProduct(!spectral));
        return tensor.orElseGet(() -> byEntity(element, layout.cell(layout.corners())));
    }

    /** Entity by entity. Within one, the order that the definition gives when test functions are in the library's order too. */
    private List<Integer> byEntity(Element element, Cell theirs) {
        Element renumbered = element.renumbered(theirs);
        List<Functional> rebuilt = element.recipe()
                .map(recipe -> recipe.builder().build(theirs, this::cell).functionals())
                .orElse(List.of());
        List<Integer> order = new ArrayList<>();
        for (Entity entity : theirs.entities()) {
            List<Integer> dofs = renumbered.dofs(entity);
            List<Integer> matched = rebuilt.stream()
                    .filter(functional -> functional.entity().equals(entity))
                    .flatMap(functional -> dofs.stream()
                            .filter(i -> {
                                Functional ours = element.functionals().get(i);
                                return ours.point().equals(functional.point())
                                        && ours.form().equals(functional.form());
                            })
                            .limit(1))
                    .distinct()
                    .toList();
            order.addAll(matched.size() == dofs.size() ? matched : dofs);
        }
        return order;
    }

    /** The element on the library's reference cell, in its order. */
    public Element apply(Element element) {
        return apply(element, cell(element.cell().type()).points());
    }

    /** The element in the library's order, on the affine cell with these vertices, which are in the library's order too. */
    public Element apply(Element element, List<Point> vertices) {
        List<Integer> order = permutation(element);
        Cell target = layout(element.cell().type()).cell(vertices);
        List<Point> ours = inOurOrder(element.cell().type(), vertices);
        Element mapped = unscaled(element);
        return (ours.equals(element.cell().points()) ? mapped : mapped.on(ours)).renumbered(target, order);
    }

    /** None of these libraries divides its discontinuous elements by the determinant. */
    private static Element unscaled(Element element) {
        return element.mapping().equals(Optional.of(Mapping.L2)) ? element.withMapping(Mapping.IDENTITY) : element;
    }

    /** Vertices that are listed in the library's order, listed in ours. */
    @Internal
    public List<Point> inOurOrder(CellType type, List<Point> vertices) {
        List<Point> corners = layout(type).corners();
        if (vertices.size() != corners.size()) {
            throw new InputException(
                    type.withArticle() + " has " + corners.size() + " vertices, not " + vertices.size());
        }
        return type.reference().points().stream()
                .map(corner -> vertices.get(corners.indexOf(corner)))
                .toList();
    }

    /** As {@link Element#inReferenceCoordinates}, in the library's reference coordinates and order. */
    public Element inReferenceCoordinates(Element element, List<Point> vertices) {
        CellType type = element.cell().type();
        Element values = unscaled(element).inReferenceCoordinates(inOurOrder(type, vertices));
        return values.withMapping(Mapping.IDENTITY)
                .on(inOurOrder(type, cell(type).points()))
                .renumbered(cell(type), permutation(element))
                .withMapping(values.mapping().orElse(Mapping.IDENTITY));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
