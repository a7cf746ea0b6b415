package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists the files under a folder, without hidden ones. */
public final class Folders {
    private Folders() {}

    public static List<Path> files(Path folder, Position askedAt) {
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
                            if (!isHidden(file)) {
                                found.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException unreadable) {
            throw new InputException(
                    askedAt,
                    "the folder cannot be read at " + unreadable.getMessage(),
                    "Check its permissions, and that no link in it loops.");
        }
        return found;
    }

    /** A report's copies of its inputs are not further input. */
    private static boolean isCopies(Path directory) {
        return directory.endsWith("inputs")
                && Stream.of("manifest.json", "results.json")
                        .map(directory::resolveSibling)
                        .allMatch(Files::exists);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
