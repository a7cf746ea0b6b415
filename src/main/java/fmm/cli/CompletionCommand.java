package fmm.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footerHeading = Subcommand.EXAMPLES,
        footer = "  source <(fmm completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("fmm", root()));
        return ExitStatus.PASSED;
    }
}
