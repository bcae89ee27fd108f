package org.unisolve.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.Family;
import org.unisolve.cell.CellType;
import org.unisolve.internal.TextFiles;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash and zsh. Use it with: source <(unisolve completion)")
final class CompletionCommand extends Action {
    @Override
    int run(Console console) {
        String words = Stream.concat(
                        Catalogue.families().stream().map(Family::name),
                        CellType.NAMED.stream().map(CellType::toString))
                .collect(Collectors.joining(" "));
        return console.print(AutoComplete.bash("unisolve", Main.commandLine(Main.COMMANDS))
                + TextFiles.resource("cli/completion.bash").replace("@WORDS@", words));
    }
}
