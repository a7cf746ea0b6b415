package fmm.scenario;

import java.nio.file.Path;

/** A place in an input file. Lines count from one; zero stands for the file as a whole. */
public record Position(Path file, int line) {
    public static Position of(Path file) {
        return new Position(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file.toString() : file + ":" + line;
    }
}
