package fmm.suite;

import fmm.input.document.Folders;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Expands the files and folders of a command line into input files, each once and in a fixed order. */
final class InputFiles {
    /** @param named whether the user named it, and did not just name a folder that holds it */
    record InputFile(Path path, boolean named) {}

    private InputFiles() {}

    static List<InputFile> expand(List<Path> arguments, Problems problems) {
        Map<Path, InputFile> files = new LinkedHashMap<>();
        for (Path argument : arguments) {
            problems.check(() -> expand(argument)
                    .forEach(file -> files.merge(
                            file.path().toAbsolutePath().normalize(),
                            file,
                            (first, next) -> first.named() ? first : next)));
        }
        return List.copyOf(files.values());
    }

    private static List<InputFile> expand(Path argument) {
        Position position = Position.of(argument);
        if (Files.isDirectory(argument)) {
            List<Path> found = Folders.files(argument, position).stream()
                    .filter(InputFiles::isInput)
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(
                        position, "the folder holds no .yaml, .yml or .feature file", "Name one that does.");
            }
            return found.stream()
                    .sorted()
                    .map(path -> new InputFile(path, false))
                    .toList();
        }
        if (!Files.exists(argument)) {
            throw new InputException(position, "there is no such file or folder", "Check the path.");
        }
        if (!isInput(argument)) {
            throw new InputException(
                    position,
                    "this is not a scenario or feature file",
                    "Name a .yaml, .yml or .feature file, or a folder.");
        }
        return List.of(new InputFile(argument, true));
    }

    static boolean isFeature(Path path) {
        return hasExtension(path, ".feature");
    }

    private static boolean isInput(Path path) {
        return Stream.of(".yaml", ".yml", ".feature").anyMatch(extension -> hasExtension(path, extension));
    }

    private static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
