package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the manual run, and pass. */
class DocsTest {
    private static final Pattern EXAMPLE = Pattern.compile("```(yaml|gherkin)\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/scenarios.md", "docs/gherkin.md"})
    void examplesPass(String page, @TempDir Path folder) throws IOException {
        assertThat(EXAMPLE.matcher(Files.readString(Path.of(page))).results())
                .isNotEmpty()
                .allSatisfy(example -> {
                    Command run = Command.validate(
                            folder, example.group(1).equals("yaml") ? "s.yaml" : "f.feature", example.group(2));
                    assertThat(run.status()).as(run.out() + run.err()).isZero();
                });
    }
}
