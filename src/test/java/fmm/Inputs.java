package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.scenario.Problem;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import fmm.suite.TagFilter;
import java.nio.file.Path;
import java.util.List;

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

    private static Suite load(Path file) {
        return Suite.load(List.of(file), TagFilter.ALL, scenario -> scenario);
    }
}
