package fmm.run;

import fmm.scenario.Position;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Names input files without an absolute path, so that equal runs give equal results anywhere. */
public record SourceNames(Function<Path, String> names) {

    /**
     * A file under the working folder is named from there; any other from the folder that holds all the others.
     *
     * @param arguments the files and folders of the run
     */
    public static SourceNames of(Path workingFolder, List<Path> arguments) {
        Path home = workingFolder.toAbsolutePath().normalize();
        Path root = arguments.stream()
                .map(argument -> home.resolve(argument).normalize())
                .filter(argument -> !argument.startsWith(home))
                .map(argument -> Files.isDirectory(argument) ? argument : parent(argument))
                .reduce(SourceNames::commonFolder)
                .orElse(home);
        return new SourceNames(path -> {
            Path file = home.resolve(path).normalize();
            return from(file.startsWith(home) ? home : root, file);
        });
    }

    /** For absolute paths. On different drives it is the first one's root. */
    public static Path commonFolder(Path first, Path second) {
        Path folder = first;
        while (!second.startsWith(folder) && folder.getParent() != null) {
            folder = parent(folder);
        }
        return folder;
    }

    /** The way from one absolute path to another; to another drive, it starts with that drive's letter. */
    public static String from(Path folder, Path file) {
        return Objects.equals(folder.getRoot(), file.getRoot())
                ? withSlashes(folder.relativize(file))
                : withSlashes(file).replaceAll("^/+|:", "");
    }

    public static String withSlashes(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private static Path parent(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    public String name(Position position) {
        return names.apply(position.file().normalize());
    }

    public String nameWithLine(Position position) {
        return name(position) + (position.line() == 0 ? "" : ":" + position.line());
    }
}
