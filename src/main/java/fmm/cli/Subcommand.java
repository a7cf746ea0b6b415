package fmm.cli;

import fmm.engine.Cluster;
import fmm.report.Palette;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with the two streams that it prints to. It returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
    static final String EXAMPLES = "%nExamples:%n";

    @Spec
    private CommandSpec command = CommandSpec.create();

    /** For results. */
    PrintWriter out() {
        return command.commandLine().getOut();
    }

    /** For progress and messages. */
    PrintWriter err() {
        return command.commandLine().getErr();
    }

    CommandLine root() {
        return command.root().commandLine();
    }

    /** For {@link #out}. */
    Palette palette() {
        return root().<Main>getCommand().palette();
    }

    /** Null for a run on this machine alone. */
    @Nullable
    Cluster cluster() {
        return root().<Main>getCommand().cluster();
    }
}
