package fmm.cli;

import picocli.CommandLine.Command;

@Command(
        name = "schema",
        description = "Prints the JSON Schema of scenario files, for editors.",
        footerHeading = Subcommand.EXAMPLES,
        footer = "  fmm schema > scenario.schema.json")
final class SchemaCommand extends Subcommand {
    static final String FILE = "scenario.schema.json";

    @Override
    public Integer call() {
        out().print(InitCommand.starterFile(FILE));
        return ExitStatus.PASSED;
    }
}
