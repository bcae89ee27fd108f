package org.unisolve.cli;

import org.jspecify.annotations.Nullable;
import org.unisolve.code.Language;
import org.unisolve.element.Element;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print a self-contained function that evaluates the basis and its derivatives.")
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
    int derivatives = 1;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The name of the function. Without it, one made from the element's.")
    @Nullable
    String name;

    @Override
    int run(Console console) {
        Element element = target.place().element();
        return console.print(
                name == null ? language.generate(element, derivatives) : language.generate(element, derivatives, name));
    }
}
