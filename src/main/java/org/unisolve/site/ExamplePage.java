package org.unisolve.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.unisolve.cell.Cell;
import org.unisolve.element.Element;
import org.unisolve.format.Latex;
import org.unisolve.format.Style;
import org.unisolve.geometry.Polytope;
import org.unisolve.internal.Markup;
import org.unisolve.plot.Plots;

/** The page of one element: its functionals and basis functions, typeset and drawn. */
final class ExamplePage {
    private ExamplePage() {}

    static String of(Survey survey, Survey.Member member, String stem) {
        Element element = member.element();
        Cell cell = element.cell();
        boolean drawn = cell.dimension() <= 3;
        String variant = element.label().variant();
        Html page = new Html(
                survey.family().title() + " of degree " + member.degree() + " on the " + cell.type()
                        + (variant.isEmpty() ? "" : " (" + variant + ")"),
                "../");
        if (drawn) {
            page.picture(Plots.dofs(element));
        }
        page.facts(
                "Family",
                Html.link("../" + survey.address(), survey.family().title()),
                "Name",
                "<code>" + Markup.escape(element.name()) + "</code>",
                "DOFs",
                String.valueOf(element.size()),
                "Degrees",
                Markup.escape(member.degrees().toString()),
                "Continuity",
                member.continuity()
                        .map(continuity -> Markup.escape(
                                continuity.toString().lines().findFirst().orElse("")))
                        .orElse(""),
                "Cell",
                Html.link("../cells.html", cell.type() + ", and its numbering"),
                "Element file",
                Html.link(stem + ".json", stem + ".json"));
        page.source(
                "LaTeX",
                Latex.of(element, element.triple().isPresent() ? Style.PLAIN.withFunctionals() : Style.PLAIN),
                false);
        List<Polytope> pieces = element.basis(0).partition().pieces();
        if (!pieces.isEmpty()) {
            page.heading("Pieces").raw(MathMl.display(Latex.pieces(element, Style.PLAIN)));
        }
        page.heading(element.triple().isPresent() ? "Functionals and basis functions" : "Basis functions");
        for (int i = 0; i < element.size(); i++) {
            List<String> formulas = new ArrayList<>(Latex.functionAndFunctional(element, i, Style.PLAIN));
            Collections.reverse(formulas);
            page.raw("<section class=\"function\"><div class=\"formulas\"><h3>DOF " + i + ", on "
                    + (element.entities().get(i).isCell() ? "the " : "")
                    + element.entities().get(i) + "</h3>"
                    + formulas.stream().map(MathMl::display).collect(Collectors.joining()) + "</div>");
            if (drawn) {
                page.picture(Plots.sketch(element, i));
            }
            page.raw("</section>");
        }
        return page.page();
    }
}
