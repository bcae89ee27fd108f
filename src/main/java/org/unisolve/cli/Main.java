package org.unisolve.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.unisolve.base.InputException;
import org.unisolve.base.Version;
import org.unisolve.catalogue.language.Definition;
import org.unisolve.convention.Numbering;
import org.unisolve.format.NumberingReader;
import org.unisolve.internal.Names;
import org.unisolve.internal.Notes;
import org.unisolve.number.symbolic.SymbolicNumbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code unisolve} command. */
@Command(
        name = "unisolve",
        description = "An exact finite-element engine.",
        mixinStandardHelpOptions = true,
        version = Main.VERSION,
        footer = {
            "",
            "An ELEMENT is FAMILY:CELL:DEGREE[:VARIANT][:name=value], the same as separate words, a file of shape functions with any :CELL that it needs, an element file (.json), a table (.csv), or a definition (.element) with any :CELL:DEGREE that it needs.",
            "Exit status: 0 success, 1 a check found a difference, 2 bad input.",
            "",
            "Try:  unisolve show raviart-thomas triangle 1 --format latex"
        })
public final class Main {
    static final String VERSION = "unisolve " + Version.NUMBER;
    static final int DIFFERENCE = 1;
    static final int BAD_INPUT = 2;

    static final List<String> COMMANDS = List.of(
            "list",
            "show",
            "export",
            "info",
            "trace",
            "identify",
            "verify",
            "check",
            "compatible",
            "complex",
            "cell",
            "points",
            "tabulate",
            "functionals",
            "matrix",
            "eigenvalues",
            "rule",
            "transformations",
            "permutation",
            "code",
            "plot",
            "site",
            "shell",
            "completion");

    private Main() {}

    public static void main(String[] arguments) {
        // Symja logs through Log4j, which complains if nothing is bound to it.
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
        System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        System.setProperty("java.awt.headless", "true");
        // Picocli would open every jar to look for Groovy, and load dates and SQL for kinds of option that no command
        // has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (List.of(arguments).equals(List.of("--serve"))) {
            System.exit(PipeServer.serve());
        }
        if (arguments.length > 1) {
            Definition.loadInBackground();
        }
        System.exit(run(Console.standard(), arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(new Console(out, err), arguments);
    }

    private static int run(Console console, String[] arguments) {
        SymbolicNumbers.forgetFactors();
        try {
            int status = Notes.listening(console::complain, () -> execute(console, withHelp(arguments)));
            console.finish();
            return status;
        } catch (CommandLine.ParameterException e) {
            console.complain(explain(e));
        } catch (Console.ClosedException e) {
            return e.isBrokenPipe() ? 0 : console.complain("cannot write the output: " + e.getMessage());
        } catch (RuntimeException | LinkageError | OutOfMemoryError | StackOverflowError e) {
            console.complain(Console.describe(e));
        }
        return BAD_INPUT;
    }

    /** No command asks for help, and so does the word help before one. */
    private static String[] withHelp(String[] arguments) {
        if (arguments.length > 0 && !arguments[0].equals("help")) {
            return arguments;
        }
        if (arguments.length < 2 || arguments[1].equals("help")) {
            return new String[] {"--help"};
        }
        return COMMANDS.contains(arguments[1]) ? new String[] {arguments[1], "--help"} : new String[] {arguments[1]};
    }

    private static int execute(Console console, String[] arguments) {
        if (List.of(arguments).equals(List.of("--version"))) {
            return console.print(VERSION);
        }
        // Reading the annotations of every command would take longer than most commands do.
        boolean one = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        Optional<Action> quick =
                one ? QuickParser.of(arguments[0]).flatMap(parser -> parser.parse(arguments)) : Optional.empty();
        if (quick.isPresent()) {
            return quick.get().run(console);
        }
        CommandLine line = commandLine(one ? List.of(arguments[0]) : COMMANDS).setOut(console.out);
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            throw new InputException("no command was given; the commands are " + String.join(", ", COMMANDS)
                    + ". See 'unisolve --help'");
        }
        return filled(parsed.subcommand()).run(console);
    }

    static Action filled(CommandLine.ParseResult parsed) {
        Action command = (Action) parsed.commandSpec().userObject();
        parsed.matchedOptions().forEach(option -> command.given.add(option.longestName()));
        return command;
    }

    static CommandLine commandLine(List<String> commands) {
        CommandLine line = new CommandLine(new Main());
        for (String name : commands) {
            line.addSubcommand(name, command(name));
        }
        return line.registerConverter(Numbering.class, NumberingReader::parse)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100);
    }

    static Action command(String name) {
        return switch (name) {
            case "list" -> new ListCommand();
            case "show" -> new ShowCommand();
            case "export" -> new ExportCommand();
            case "info" -> new InfoCommand();
            case "trace" -> new TraceCommand();
            case "identify" -> new IdentifyCommand();
            case "verify" -> new VerifyCommand();
            case "check" -> new CheckCommand();
            case "compatible" -> new CompatibleCommand();
            case "complex" -> new ComplexCommand();
            case "cell" -> new CellCommand();
            case "points" -> new PointsCommand();
            case "tabulate" -> new TabulateCommand();
            case "functionals" -> new FunctionalsCommand();
            case "matrix" -> new MatrixCommand();
            case "eigenvalues" -> new EigenvaluesCommand();
            case "rule" -> new RuleCommand();
            case "transformations" -> new TransformationsCommand();
            case "permutation" -> new PermutationCommand();
            case "code" -> new CodeCommand();
            case "plot" -> new PlotCommand();
            case "site" -> new SiteCommand();
            case "shell" -> new ShellCommand();
            default -> new CompletionCommand();
        };
    }

    private static String explain(CommandLine.ParameterException e) {
        if (e.getCause() instanceof InputException refusal) {
            return String.valueOf(refusal.getMessage());
        }
        CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
        String cause = Pattern.compile("\\[([A-Z, ]+)]( \\(case-insensitive\\))?")
                .matcher(String.valueOf(e.getMessage()))
                .replaceAll(choices -> choices.group(1).toLowerCase(Locale.ROOT));
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            boolean option = word.startsWith("-");
            cause = (option ? "unknown option " : command.parent() == null ? "unknown command " : "unexpected ")
                    + InputException.quote(word)
                    + Names.suggestion(
                            word,
                            option
                                    ? command.optionsMap().keySet()
                                    : command.subcommands().keySet());
        }
        return Character.toLowerCase(cause.charAt(0)) + cause.substring(1) + " (see '" + command.qualifiedName()
                + " --help')";
    }
}
