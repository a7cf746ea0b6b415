package fmm.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
    @ParameterizedTest
    @CsvSource({"'', false", "paper, false", "slow, true", "paper and @slow, true", "slower or paper, false"})
    void slowScenariosRunByDefaultOnlyWhenAskedForByName(String expression, boolean runs) {
        assertThat(new TagFilter(expression).withoutSlow().accepts(List.of("paper", "slow")))
                .isEqualTo(runs);
    }

    @Test
    void theShippedSuiteReadsWithoutProblems() {
        Suite suite = new SuiteReader(TagFilter.ALL, scenario -> scenario)
                .read(List.of(Path.of("scenarios"), Path.of("features")));
        assertThat(suite.problems()).isEmpty();
        assertThat(suite.scenarios())
                .isNotEmpty()
                .allMatch(scenario -> !scenario.checks().isEmpty());
    }
}
