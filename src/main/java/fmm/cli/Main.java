package fmm.cli;

import fmm.engine.Cluster;
import fmm.engine.ClusterFailure;
import fmm.input.document.FileNames;
import fmm.numerics.kernel.WarmUp;
import fmm.report.Palette;
import fmm.report.Provenance;
import fmm.report.TerminalReport;
import fmm.scenario.InputException;
import java.io.Console;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code fmm} command. */
@Command(
        name = "fmm",
        description = "Validates prices of overnight-rate derivatives under the generalized Forward Market Model.",
        footerHeading = Subcommand.EXAMPLES,
        footer = {"  fmm init demo && fmm validate demo", "  fmm validate --help"},
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all passed",
            "1:a check failed or was inconclusive",
            "2:input refused, or nothing to run",
            "3:internal error, Java could not start, or the cluster failed"
        })
public final class Main {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            InitCommand.class,
            LintCommand.class,
            ValidateCommand.class,
            PriceCommand.class,
            DiffCommand.class,
            ApproveCommand.class,
            ReplayCommand.class,
            MutateCommand.class,
            StepsCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private final Palette palette;
    private final @Nullable Cluster cluster;

    private Main(Palette palette, @Nullable Cluster cluster) {
        this.palette = palette;
        this.cluster = cluster;
    }

    @Nullable
    Cluster cluster() {
        return cluster;
    }

    Palette palette() {
        return palette;
    }

    public static void main(String[] arguments) {
        exitWith(() -> {
            WarmUp.inBackground();
            return start(null, arguments);
        });
    }

    /** Ends the process with the status that the command returns. */
    public static void exitWith(IntSupplier command) {
        int status = ExitStatus.INTERNAL_ERROR;
        try {
            status = command.getAsInt();
        } catch (RuntimeException | Error failure) {
            System.err.println("fmm could not start: " + failure + ". Give Java more memory, or install fmm again.");
        } finally {
            // Left alone, the JVM would exit with 1, even if there is no memory left to say why.
            System.exit(status);
        }
    }

    /** On the standard streams. Returns the exit status. */
    public static int start(@Nullable Cluster cluster, String[] arguments) {
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        // Java has lost those letters by now, and would look for other files than were meant.
        for (String given : Stream.concat(Stream.of(System.getProperty("user.dir")), Stream.of(arguments))
                .toList()) {
            Optional<String> remedy = FileNames.remedyFor(given);
            if (remedy.isPresent()) {
                err.println(TerminalReport.printable("'" + given + "' has letters beyond ASCII. " + remedy.get()));
                return ExitStatus.REFUSED;
            }
        }
        return run(out, err, Palette.choose(isTerminal(), System.getenv()), cluster, arguments);
    }

    /** From JDK 22 on there can be a console without a terminal, and only a newer method tells. */
    private static boolean isTerminal() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    /** Returns the exit status. */
    public static int run(
            PrintWriter out, PrintWriter err, Palette palette, @Nullable Cluster cluster, String... arguments) {
        try {
            return commandLine(new Main(palette, cluster), arguments)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(
                            palette == Palette.COLOURED ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                    .setParameterExceptionHandler((misuse, given) -> explain(misuse, given.length == 0, err))
                    .setOut(out)
                    .setErr(err)
                    // "@slow" is a tag, not a file of further arguments.
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(arguments);
        } catch (Error failure) {
            // Left alone, the JVM would exit with 1, which means that a check failed.
            return report(failure, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a subcommand's options takes a while, so the two that are run most often leave the others unread. */
    private static CommandLine commandLine(Main main, String... arguments) {
        List<Class<?>> needed = switch (arguments.length == 0 ? "" : arguments[0]) {
            case "price" -> List.of(PriceCommand.class);
            case "validate" -> List.of(ValidateCommand.class);
            default -> SUBCOMMANDS;
        };
        CommandLine line = new CommandLine(main);
        needed.forEach(line::addSubcommand);
        return line;
    }

    private static int explain(CommandLine.ParameterException misuse, boolean bare, PrintWriter err) {
        CommandLine command = misuse.getCommandLine();
        if (bare) {
            command.usage(err, CommandLine.Help.Ansi.OFF);
        } else {
            err.println(TerminalReport.printable(String.valueOf(misuse.getMessage())));
            CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.REFUSED;
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException refusal) {
            refusal.problems().forEach(problem -> Session.print(problem, err));
            return ExitStatus.REFUSED;
        }
        if (failure instanceof ClusterFailure) {
            err.println(TerminalReport.printable("The cluster failed: " + failure.getMessage()));
            err.println("No report was written; an earlier one is as it was.");
        } else if (failure instanceof OutOfMemoryError) {
            err.println(
                    "fmm ran out of memory. Give Java more (FMM_JAVA_OPTS=-Xmx..., or on Spark --driver-memory), or use fewer --threads.");
        } else {
            err.println(
                    "Internal error. This is a defect in fmm; please report it with the input and the lines below.");
            failure.printStackTrace(err);
        }
        return ExitStatus.INTERNAL_ERROR;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"fmm " + Provenance.now().version()};
        }
    }
}
