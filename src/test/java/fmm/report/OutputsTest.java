package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every file of a report, for a feature with hostile names, one failing step and one refused scenario. */
class OutputsTest {
    private static final String NAME = "<script>alert(1)</script>";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void runOnce() {
        String feature = """
                Feature: f
                  Background:
                    Given a flat curve at 3% every 1Y until 2Y
                    And a volatility of 20%
                    And a correlation of 0.5
                    And a bond "=1+1" maturing at T1
                    And a bond "[a](b)|@c;=2" maturing at T2
                    When they are priced in closed form
                  Scenario: NAME
                    Then the closed-form price is between 0.9 and 1
                    And the closed-form price is between 0.96 and 1
                  Scenario: refused
                    Given a bond maturing at T7
                    Then the closed-form price is between 0 and 1
                  Scenario: fine
                    Then the closed-form price is between 0 and 1
                  @draft
                  Scenario: left out
                    Then the closed-form price is between 0 and 1
                """;
        assertThat(Command.validate(folder, "a b.feature", feature.replace("NAME", NAME), "--tags", "not draft")
                        .status())
                .isEqualTo(2);
    }

    private static String read(String name) throws IOException {
        return Files.readString(folder.resolve("report").resolve(name));
    }

    @Test
    void theCsvHasARowForEachPriceAndNoFormula() throws IOException {
        List<CSVRecord> rows = CSVParser.parse(
                        read("results.csv"),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
        assertThat(rows)
                .extracting(row -> row.get("product"))
                .startsWith("'=1+1", "[a](b)|@c;'=2")
                .hasSize(4);
        assertThat(rows).extracting(row -> row.get("verdict")).containsExactly("pass", "fail", "pass", "pass");
        assertThat(Double.parseDouble(rows.get(0).get("value"))).isCloseTo(1 / 1.03, within(1e-15));
    }

    @Test
    void theSummaryHasNoMarkupOfTheUsers() throws IOException {
        assertThat(read("summary.md"))
                .contains(
                        "&lt;script&gt;alert(1)&lt;/script&gt;",
                        "\\[a\\](b)\\|\\@c",
                        "**fail**",
                        "Left out by tags: 1 scenario")
                .doesNotContain("<");
    }

    @Test
    void junitKeepsNamesAndCountsTheRefusalAsAnError() throws Exception {
        org.w3c.dom.Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report/junit.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors").map(root::getAttribute))
                .containsExactly("7", "1", "1");
        assertThat(root.getElementsByTagName("script").getLength()).isZero();
    }

    @Test
    void cucumbersJsonFailsTheStepThatFailedAndTheScenarioThatWasRefused() throws IOException {
        Map<String, List<String>> statuses = new LinkedHashMap<>();
        for (JsonNode element :
                new ObjectMapper().readTree(read("cucumber.json")).at("/0/elements")) {
            List<String> steps = new ArrayList<>();
            element.get("steps")
                    .forEach(step -> steps.add(step.at("/result/status").asText()));
            statuses.put(element.get("name").asText(), steps);
        }
        assertThat(statuses)
                .containsEntry(NAME, List.of("passed", "failed"))
                .containsEntry("refused", List.of("passed", "failed"))
                .containsEntry("fine", List.of("passed"))
                .doesNotContainKey("left out");
        assertThat(read("cucumber.ndjson").lines().map(Json::tree).filter(message -> message.has("testRunFinished")))
                .singleElement()
                .satisfies(end -> assertThat(end.at("/testRunFinished/success").asBoolean(true))
                        .isFalse());
    }

    @Test
    void thePageShowsTheStepsWithTheirVerdictsAndWhatWasNotRun() throws IOException {
        org.jsoup.nodes.Document page = Jsoup.parse(read("index.html"));
        assertThat(page.select("#s0 .steps li").eachText())
                .startsWith("Given a flat curve at 3% every 1Y until 2Y")
                .endsWith("And the closed-form price is between 0.96 and 1 \u2717 fail");
        assertThat(page.select("#s0 .checks tr:has(.fail)").text()).contains("the band [0.96, 1]", "missed by 0.0174");
        assertThat(page.select("#not-run").text()).contains("left out", "draft");
    }
}
