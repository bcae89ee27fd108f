package org.unisolve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.unisolve.analysis.Verifier;
import org.unisolve.base.InputException;
import org.unisolve.cell.CellType;
import org.unisolve.format.Points;
import org.unisolve.identify.Identifier;
import org.unisolve.shapes.CellChoice;
import org.unisolve.shapes.ShapeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Say which element some shape functions are, and which of them look mistyped.")
final class IdentifyCommand extends Action {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "A list of formulas in any notation, a CSV table, an element file, a folder of element files, or - for standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = "--cell",
            paramLabel = "CELL",
            description = "The type of cell. Without it, the usual ones are tried.")
    @Nullable
    String cell;

    @Option(
            names = "--vertices",
            paramLabel = "POINTS",
            description =
                    "The cell's vertices in any order, such as \"-1,-1;1,-1;1,1;-1,1\". Without them, the unit cell and [-1, 1] are tried.")
    @Nullable
    String vertices;

    @Option(names = "--strict", description = "Fail if any function is a suspect.")
    boolean strict;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The relative error allowed in rounded values (default 1e-10).")
    double tolerance = Verifier.STANDARD.tolerance();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text, or json (a line each).")
    String format = "text";

    private int status;

    @Override
    int run(Console console) {
        boolean json = format(format, "text", "json").equals("json");
        CellChoice choice = new CellChoice(
                Optional.ofNullable(cell).map(CellType::parse),
                Optional.ofNullable(vertices)
                        .map(text -> InputException.locating("--vertices", () -> Points.vertices(text))));
        Identifier identifier = new Identifier(new Verifier(false, tolerance));
        Outcome.forEach(
                "identifying",
                Words.withFolders(files),
                file -> identifier.identify(file, ShapeFile.read(file, choice)),
                outcome -> {
                    outcome.result()
                            .ifPresentOrElse(
                                    found -> {
                                        console.print(json ? found.json() : found);
                                        boolean passed = found.passed()
                                                && (!strict || found.suspects().isEmpty());
                                        status = Math.max(status, passed ? 0 : Main.DIFFERENCE);
                                    },
                                    () -> status = console.complain(outcome.complaint()));
                });
        return status;
    }
}
