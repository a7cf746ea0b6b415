package fmm.scenario;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in an input file. Lines count from one; zero stands for the file as a whole.
 *
 * @param sheet of a workbook, whose rows are its lines; otherwise null
 */
public record Position(Path file, int line, @Nullable String sheet) {
    public Position(Path file, int line) {
        this(file, line, null);
    }

    public static Position of(Path file) {
        return new Position(file, 0);
    }

    /** Without the folders above the file. */
    public Position inFolder() {
        return new Position(Objects.requireNonNullElse(file.getFileName(), file), line, sheet);
    }

    @Override
    public String toString() {
        return line == 0 ? file.toString() : file + ":" + line;
    }
}
