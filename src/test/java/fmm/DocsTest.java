package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.input.caption.IdleWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the manual run, and come out as it says. */
class DocsTest {
    @TempDir
    private Path folder;

    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"docs/scenarios.md, yaml, s.yaml", "docs/gherkin.md, gherkin, f.feature"})
    void examplesPass(String page, String language, String file) throws IOException {
        assertThat(blocks(page, language)).isNotEmpty().allSatisfy(example -> {
            Command run = Command.validate(folder, file, example);
            assertThat(run.status()).as(run.out() + run.err()).isZero();
        });
    }

    @Test
    void theReadmesExampleFindsTheTwoWrongPrices() throws IOException {
        Inputs.copy(Path.of("examples/book-review"), folder);
        Command run =
                Command.validate(folder, "s.yaml", blocks("README.md", "yaml").get(0));
        assertThat(run.out())
                .as(run.err())
                .contains("FAIL  close-to: SWO-206", "FAIL  close-to: BER-403", "2 failed, 0 inconclusive");
    }

    @Test
    void theManualListsTheWordsThatArePassedOver() throws IOException {
        assertThat(blocks("docs/reading.md", "text"))
                .map(block -> List.of(block.strip().split("\\s+", -1)))
                .containsExactly(IdleWords.ANYWHERE, IdleWords.IN_PASSING);
    }

    /** CI builds and runs that project. */
    @ParameterizedTest
    @ValueSource(strings = {"java", "xml"})
    void javaExamplesAreFromTheEmbeddingProject(String language) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples/embedding"))) {
            String project = files.filter(file -> file.toString().endsWith("." + language))
                    .map(Inputs::text)
                    .collect(Collectors.joining());
            assertThat(blocks("docs/java.md", language))
                    .isNotEmpty()
                    .allSatisfy(example -> assertThat(project).containsIgnoringWhitespaces(example));
        }
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        try (Stream<Path> pages = Stream.concat(Stream.of(Path.of("README.md")), Files.list(Path.of("docs")))) {
            assertThat(pages.filter(page -> page.toString().endsWith(".md")))
                    .allSatisfy(page -> assertThat(Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)")
                                    .matcher(Inputs.text(page))
                                    .results())
                            .allSatisfy(link -> {
                                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                                assertThat(target).exists();
                                if (link.group(2) != null) {
                                    assertThat(anchors(target)).contains(link.group(2));
                                }
                            }));
        }
    }

    private static Stream<String> anchors(Path page) {
        return Inputs.text(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'));
    }
}
