package fmm.suite;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
            List<Path> found = walk(argument);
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

    private static List<Path> walk(Path folder) {
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                            return directory.equals(folder) || !(isHidden(directory) || isCopies(directory))
                                    ? FileVisitResult.CONTINUE
                                    : FileVisitResult.SKIP_SUBTREE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (isInput(file) && !isHidden(file)) {
                                found.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException unreadable) {
            throw new InputException(
                    Position.of(folder),
                    "the folder cannot be read at " + unreadable.getMessage(),
                    "Check its permissions, and that no link in it loops.");
        }
        return found;
    }

    static boolean isFeature(Path path) {
        return hasExtension(path, ".feature");
    }

    /** A report's copies of its inputs are not further scenarios. */
    private static boolean isCopies(Path directory) {
        return directory.endsWith("inputs")
                && Stream.of("manifest.json", "results.json")
                        .map(directory::resolveSibling)
                        .allMatch(Files::exists);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }

    private static boolean isInput(Path path) {
        return Stream.of(".yaml", ".yml", ".feature").anyMatch(extension -> hasExtension(path, extension));
    }

    private static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
