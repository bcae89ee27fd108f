package org.unisolve.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.unisolve.base.InputException;
import org.unisolve.element.Element;
import org.unisolve.format.ElementFile;
import org.unisolve.format.Json;
import org.unisolve.format.Latex;
import org.unisolve.format.PlainText;
import org.unisolve.format.Style;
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

    @Option(names = "--space", description = "Print a basis of the space too.")
    boolean space;

    @Option(names = "--functionals", description = "Print the functionals too.")
    boolean functionals;

    @Option(names = "--standalone", description = "Write a whole LaTeX document, not a fragment.")
    boolean standalone;

    @Mixin
    Digits digits = new Digits();

    @Override
    int run(Console console) {
        String chosen = standalone && format.equals("text") ? "latex" : format(format, "text", "latex", "json");
        if (chosen.equals("json") && (digits.count != null || factored || standalone)) {
            throw new InputException(
                    "an element file holds exact, expanded formulas, so --digits, --factored and --standalone do not apply; 'tabulate' writes decimals");
        }
        Style style = digits.style();
        style = factored ? style.factored() : style;
        style = space ? style.withSpace() : style;
        style = functionals ? style.withFunctionals() : style;
        Setting.Placed placed = target.place();
        Element element = placed.element();
        return console.print(
                switch (chosen) {
                    case "json" -> ElementFile.write(element, withNotes(placed));
                    case "latex" -> placed.comments("% ") + Latex.of(element, standalone ? style.standalone() : style);
                    default -> placed.comments("") + PlainText.of(element, style);
                });
    }

    private Map<String, Object> withNotes(Setting.Placed placed) {
        Map<String, Object> notes = Json.object();
        if (space) {
            notes.put("space", placed.element().space().basis());
        }
        if (functionals) {
            notes.put("functionals", placed.element().functionals());
        }
        Map<String, Object> extra = new LinkedHashMap<>(placed.notes());
        if (!notes.isEmpty()) {
            extra.put("notes", notes);
        }
        return extra;
    }
}
