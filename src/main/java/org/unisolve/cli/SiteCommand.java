package org.unisolve.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.unisolve.catalogue.Catalogue;
import org.unisolve.catalogue.Family;
import org.unisolve.format.Report;
import org.unisolve.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write the encyclopedia as a static site that works offline.")
final class SiteCommand extends Action {
    @Parameters(paramLabel = "DEFINITION", description = "Your own .element files, to include as well.")
    List<Path> definitions = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to. Files that Unisolve did not write are left alone.")
    Path folder = Path.of("");

    @Option(
            names = "--results",
            paramLabel = "FILE",
            description = "Output of 'verify --format json', to show each library's status. May be repeated.")
    List<Path> results = new ArrayList<>();

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "FAMILY",
            description = "Include only these families of the catalogue.")
    List<String> only = new ArrayList<>();

    @Override
    int run(Console console) {
        List<Family> families = Stream.concat(
                        only.isEmpty()
                                ? Catalogue.families().stream()
                                : only.stream().map(Catalogue::family).distinct(),
                        definitions.stream().map(Family::read))
                .toList();
        Site.write(folder, families, Report.merged(results.stream().flatMap(file -> Report.read(file).stream())));
        return console.print(folder.resolve("index.html"));
    }
}
