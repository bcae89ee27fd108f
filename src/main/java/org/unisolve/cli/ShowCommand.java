package org.unisolve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.unisolve.base.InputException;
import org.unisolve.catalogue.ElementName;
import org.unisolve.element.Element;
import org.unisolve.format.MappedBasis;
import org.unisolve.format.Style;
import org.unisolve.format.show.ElementPrinter;
import org.unisolve.format.statement.Statements;
import org.unisolve.geometry.Point;
import org.unisolve.internal.Lazy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print an element's basis.")
final class ShowCommand extends Action {
    @Mixin
    OneElement target = new OneElement();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, latex, or json for the element file.")
    String format = "text";

    @Option(names = "--factored", description = "Factor the polynomials.")
    boolean factored;

    @Option(names = "--barycentric", description = "Write products in barycentric coordinates and their gradients.")
    boolean barycentric;

    @Option(
            names = "--variables",
            split = ",",
            paramLabel = "NAME",
            description = "Names for the coordinates, such as xi,eta or L1,L2,L3. One name is numbered.")
    List<String> variables = new ArrayList<>();

    @Option(names = "--biunit", description = "Work on the cell that spans [-1, 1].")
    boolean biunit;

    @Option(names = "--mapped", description = "With --vertices, write the basis in the reference functions and J.")
    boolean mapped;

    @Option(names = "--from-one", description = "Number functions, entities and components from 1.")
    boolean fromOne;

    @Option(names = "--space", description = "Print a basis of the space too.")
    boolean space;

    @Option(names = "--functionals", description = "Print the functionals too.")
    boolean functionals;

    @Option(
            names = "--definition",
            description = "State the family's space and DOFs in LaTeX. The cell and the degree may be left out.")
    boolean definition;

    @Option(
            names = "--steps",
            description = "Show the working: the space, the functionals, the dual matrix and its inverse.")
    boolean steps;

    @Option(names = "--standalone", description = "Write a whole LaTeX document, not a fragment.")
    boolean standalone;

    @Mixin
    Digits digits = new Digits();

    @Override
    int run(Console console) {
        if (definition) {
            return console.print(statement());
        }
        String chosen = standalone && format.equals("text") ? "latex" : format(format, "text", "latex", "json");
        if (chosen.equals("json") && (digits.count != null || factored || standalone)) {
            throw new InputException(
                    "an element file holds exact, expanded formulas, so --digits, --factored and --standalone do not apply; 'tabulate' writes decimals");
        }
        if (chosen.equals("json") && (barycentric || fromOne || !variables.isEmpty())) {
            throw new InputException(
                    "an element file has its own variables and numbering, so --barycentric, --variables and --from-one do not apply");
        }
        if (chosen.equals("json") && steps) {
            throw new InputException("--steps writes text or LaTeX, not an element file");
        }
        Lazy<Element> element = new Lazy<>(() -> target.setting.unplaced(ElementWords.one(target.words)));
        Optional<MappedBasis> shortForm = shortForm(element);
        if (shortForm.isPresent()) {
            return console.print(shortForm.get().toString());
        }
        if (biunit && target.setting.vertices != null) {
            throw new InputException("--biunit and --vertices each choose the cell; give one of them");
        }
        Style style = style();
        ElementPrinter placed = new ElementPrinter(
                target.setting.cell(element.get()).formulas(element.get()),
                standalone || steps ? titled(style) : style);
        ElementPrinter printer = biunit ? placed.biunit() : placed;
        return console.print(
                steps
                        ? printer.steps().write(chosen.equals("latex"), standalone)
                        : switch (chosen) {
                            case "json" -> printer.json(space, functionals);
                            case "latex" -> printer.latex();
                            default -> printer.text();
                        });
    }

    private List<String> optionsBeside(String... expected) {
        return given.stream().filter(name -> !List.of(expected).contains(name)).toList();
    }

    private Optional<MappedBasis> shortForm(Lazy<Element> element) {
        String vertices = target.setting.vertices;
        if (vertices == null
                || !optionsBeside("--mapped", "--vertices", "--format").isEmpty()
                || !format.equalsIgnoreCase("text")) {
            if (mapped) {
                throw new InputException("--mapped needs --vertices, writes text, and takes no other option");
            }
            return Optional.empty();
        }
        List<Point> points = target.setting.nodes();
        return mapped || points.stream().anyMatch(Point::isSymbolic)
                ? Optional.of(new MappedBasis(element.get(), points)).filter(basis -> mapped || basis.isShorter())
                : Optional.empty();
    }

    private String statement() {
        List<String> others = optionsBeside("--definition", "--standalone", "--format");
        if (!others.isEmpty() || (given.contains("--format") && !format.equalsIgnoreCase("latex"))) {
            throw new InputException("--definition writes LaTeX and no basis, so "
                    + (others.isEmpty() ? "--format " + format : others.get(0)) + " does not apply");
        }
        return Statements.named(ElementWords.one(target.words)).latex(standalone);
    }

    private Style style() {
        Style style = digits.style()
                .withVariables(variables.stream().map(String::strip).toArray(String[]::new));
        style = factored ? style.factored() : style;
        style = barycentric ? style.barycentric() : style;
        style = fromOne ? style.numberedFromOne() : style;
        style = standalone ? style.standalone() : style;
        style = space ? style.withSpace() : style;
        return functionals ? style.withFunctionals() : style;
    }

    private Style titled(Style style) {
        String name = ElementWords.one(target.words);
        return ElementName.isDefinition(name)
                ? style.withFamilyTitle(ElementName.parse(name).family().title())
                : style;
    }
}
