package fmm.cli;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Writes a starter suite that passes. It overwrites nothing.",
        footerHeading = Subcommand.EXAMPLES,
        footer = "  fmm init demo && fmm validate demo")
final class InitCommand extends Subcommand {
    private static final List<String> FILES = List.of(
            "scenarios/swaptions.yaml",
            "scenarios/caps.yaml",
            "scenarios/desk-prices.csv",
            "features/swaptions.feature",
            SchemaCommand.FILE);

    @Parameters(paramLabel = "DIR", description = "The folder, which is made if need be.")
    private Path folder = Path.of("");

    static String starterFile(String name) {
        try (InputStream file = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter/" + name))) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @Override
    public Integer call() {
        List<Problem> inTheWay = FILES.stream()
                .map(folder::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .map(file -> new Problem(
                        Position.of(file), "this file exists already, so nothing was written", "Name another folder."))
                .toList();
        if (!inTheWay.isEmpty()) {
            throw new InputException(inTheWay);
        }
        for (String name : FILES) {
            Path file = folder.resolve(name);
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
                Files.writeString(file, starterFile(name), StandardOpenOption.CREATE_NEW);
            } catch (IOException failure) {
                throw new InputException(
                        Position.of(file), "the file cannot be written", "Name a folder that you can write to.");
            }
            out().println("Wrote " + file);
        }
        out().println("Next: fmm validate \"" + folder + "\"");
        return ExitStatus.PASSED;
    }
}
