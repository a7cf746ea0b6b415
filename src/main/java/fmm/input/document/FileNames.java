package fmm.input.document;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Java takes the letters that a file's name may have from the locale, and without one it has only ASCII. */
public final class FileNames {
    private FileNames() {}

    /** Empty unless it is the locale that keeps this from being a file's name. */
    public static Optional<String> remedyFor(String name) {
        return name.codePoints().filter(letter -> letter > '~').allMatch(FileNames::isAllowed)
                ? Optional.empty()
                : Optional.of(
                        "Java's locale has no such letters in file names. Set LC_ALL=C.UTF-8 or another UTF-8 locale; where there is none at all, the fmm launcher does so itself.");
    }

    private static boolean isAllowed(int letter) {
        try {
            return Path.of(Character.toString(letter)).getNameCount() > 0;
        } catch (InvalidPathException unmappable) {
            return false;
        }
    }
}
