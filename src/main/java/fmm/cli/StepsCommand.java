package fmm.cli;

import fmm.gherkin.Glue;
import picocli.CommandLine.Command;

@Command(
        name = "steps",
        description = "Lists the Gherkin steps, with an example of each.",
        footerHeading = Subcommand.EXAMPLES,
        footer = "  fmm steps | grep Bermudan")
final class StepsCommand extends Subcommand {
    @Override
    public Integer call() {
        Glue.examples().forEach(out()::println);
        return ExitStatus.PASSED;
    }
}
