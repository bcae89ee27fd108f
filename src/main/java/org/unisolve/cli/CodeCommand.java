package org.unisolve.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unisolve.base.InputException;
import org.unisolve.code.Language;
import org.unisolve.element.Element;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Print a self-contained function that evaluates the basis and its derivatives, or an element matrix.")
final class CodeCommand extends Action {
    @Mixin
    OneElement target = new OneElement();

    @Option(
            names = "--language",
            required = true,
            paramLabel = "NAME",
            description = "c, fortran, python, julia or java.")
    Language language = Language.C;

    @Option(names = "--derivatives", paramLabel = "N", description = "Give derivatives up to this order (default 1).")
    @Nullable
    Integer derivatives;

    @Option(names = "--any-cell", description = "Let the function take a cell's vertices at run time.")
    boolean anyCell;

    @Mixin
    FormOptions options = new FormOptions();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name of the function. Without it, one made from the element's.")
    @Nullable
    String name;

    @Override
    int run(Console console) {
        String text = options.text;
        if (text != null) {
            if (derivatives != null) {
                throw new InputException("--derivatives has no meaning for the function of a form");
            }
            List<Element> elements = target.setting.oneOrTwo(target.words);
            Element trial = elements.get(0);
            return console.print(language.generate(
                    options.form(text, trial, target.setting),
                    trial,
                    elements.get(elements.size() - 1),
                    name("matrix", trial)));
        }
        options.requireNone("code without --form");
        if (anyCell && target.setting.vertices != null) {
            throw new InputException(
                    "with --any-cell the function takes the vertices at run time, so leave out --vertices");
        }
        Element element = target.place().element();
        int order = derivatives == null ? 1 : derivatives;
        return console.print(
                anyCell
                        ? language.generateForAnyCell(element, order, name("tabulate", element))
                        : language.generate(element, order, name("tabulate", element)));
    }

    private String name(String word, Element element) {
        return name == null ? Language.defaultName(word, element) : name;
    }
}
