package fmm.run;

import fmm.scenario.Position;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Names input files without an absolute path, so that equal runs give equal results anywhere. A file
 * under the working folder is named from there; any other from the folder that holds all the others.
 */
public record SourceNames(Path workingFolder, Path outsideRoot) {
    /** @param arguments the files and folders of the run */
    public static SourceNames of(Path workingFolder, List<Path> arguments) {
        Path home = workingFolder.toAbsolutePath().normalize();
        Path root = arguments.stream()
                .map(argument -> home.resolve(argument).normalize())
                .filter(argument -> !argument.startsWith(home))
                .map(argument -> Files.isDirectory(argument) ? argument : parent(argument))
                .reduce(SourceNames::commonFolder)
                .orElse(home);
        return new SourceNames(home, root);
    }

    private static Path commonFolder(Path first, Path second) {
        Path folder = first;
        while (!second.startsWith(folder) && folder.getParent() != null) {
            folder = parent(folder);
        }
        return folder;
    }

    private static Path parent(Path path) {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    public String name(Position position) {
        Path file = workingFolder.resolve(position.file()).normalize();
        Path base = file.startsWith(workingFolder) ? workingFolder : outsideRoot;
        return base.relativize(file).toString().replace(File.separatorChar, '/');
    }

    public String nameWithLine(Position position) {
        return name(position) + (position.line() == 0 ? "" : ":" + position.line());
    }
}
