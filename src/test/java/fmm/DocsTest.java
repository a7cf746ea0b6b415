package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples in the manual run, and come out as it says. */
class DocsTest {
    @TempDir
    private Path folder;

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"README.md, yaml, s.yaml", "docs/scenarios.md, yaml, s.yaml", "docs/gherkin.md, gherkin, f.feature"})
    void examplesPass(String page, String language, String file) throws IOException {
        assertThat(blocks(page, language)).isNotEmpty().allSatisfy(example -> {
            Command run = Command.validate(folder, file, example);
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        });
    }

    @Test
    void theTutorialFindsTheTradeAndThenPasses() throws IOException {
        String page = "docs/tutorial.md";
        WorkedExample example = WorkedExample.copiedTo(folder);
        String scenario = blocks(page, "yaml").get(0);
        assertThat(Files.readString(folder.resolve(WorkedExample.SCENARIO))).endsWith(scenario);

        Command run = Command.validate(folder, WorkedExample.SCENARIO, scenario);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains(blocks(page, "text")).contains("FAIL  close-to: SWO-203");

        String corrected = blocks(page, "csv").get(0);
        example.change("front-office.csv", text -> text.replaceFirst("SWO-203.*\n", corrected));
        assertThat(Command.validate(folder, WorkedExample.SCENARIO, scenario).status())
                .isZero();
    }
}
