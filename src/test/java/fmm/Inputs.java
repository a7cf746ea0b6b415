package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Reads a scenario or feature file as a command would, and prices nothing. */
public final class Inputs {
    private Inputs() {}

    /** The file's first scenario; it must have no problems. */
    public static Scenario read(Path file) {
        Suite suite = load(file);
        assertThat(suite.problems()).isEmpty();
        return suite.scenarios().get(0);
    }

    /** Each as it is printed, with the file's bare name. None may be fmm's own fault. */
    public static List<String> problems(Path file) {
        List<Problem> problems = load(file).problems();
        assertThat(problems).noneMatch(Problem::internal);
        return problems.stream()
                .map(problem -> problem.position().file().getFileName() + ":"
                        + problem.position().line() + ": " + problem.message())
                .toList();
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns the copy. */
    public static Path copy(Path folder, Path target) {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return target;
    }

    public static Suite load(Path file) {
        return new SuiteReader(TagFilter.ALL, scenario -> scenario).read(List.of(file));
    }
}
