package fmm.cli;

import fmm.numerics.kernel.WarmUp;
import fmm.report.Provenance;
import fmm.scenario.InputException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code fmm} command. */
@Command(
        name = "fmm",
        description = "Validates prices of overnight-rate derivatives under the generalized Forward Market Model.",
        subcommands = {
            ValidateCommand.class,
            PriceCommand.class,
            DiffCommand.class,
            ApproveCommand.class,
            ReplayCommand.class,
            MutateCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all passed",
            "1:a check failed or was inconclusive",
            "2:input refused, or nothing to run",
            "3:internal error"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        WarmUp.inBackground();
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(run(out, err, arguments));
    }

    /** Returns the exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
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

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException refusal) {
            refusal.problems().forEach(problem -> Session.print(problem, err));
            return ExitStatus.REFUSED;
        }
        if (failure instanceof OutOfMemoryError) {
            err.println("fmm ran out of memory. Give Java more (FMM_JAVA_OPTS=-Xmx...), or use fewer --threads.");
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
