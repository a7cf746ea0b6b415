package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.Command;
import fmm.api.Fmm;
import fmm.api.FmmTests;
import fmm.scenario.UniqueNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** What CI servers read, for two features whose names collide in every way. */
class TestNamesTest {
    private static final String FEATURE = """
            Feature: twins
              Background:
                Given a flat curve at 2% every 1Y until 1Y
                And a volatility of 10%
                And a bond "a b" maturing at T1
                And a bond "a\tb" maturing at T1
                When they are priced in closed form
              Scenario Outline: x
                Then the closed-form price is between <low> and 1
                And the closed-form price is between <low> and 1
                Examples:
                  | low  |
                  | 0    |
                  | 0.99 |
              Scenario: x #2
                Then the closed-form price is between 0 and 1
              Scenario: X
                Then nothing is known of this step
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void runOnce() {
        Command.write(folder, "suite/a.feature", FEATURE);
        Command.write(folder, "suite/b c.feature", FEATURE);
        assertThat(Command.run("validate", folder.resolve("suite"), "--out", folder.resolve("report"))
                        .status())
                .isEqualTo(2);
    }

    private static JsonNode cucumber() throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve("report/cucumber.json").toFile());
    }

    @Test
    void junitCasesAreDistinctOnceTheXmlIsParsed() throws Exception {
        NodeList cases = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report/junit.xml").toFile())
                .getElementsByTagName("testcase");
        assertThat(IntStream.range(0, cases.getLength())
                        .mapToObj(i -> (Element) cases.item(i))
                        .map(each -> List.of(each.getAttribute("classname"), each.getAttribute("name"))))
                .hasSize(22)
                .doesNotHaveDuplicates();
    }

    @Test
    void dynamicTestsAreDistinct() {
        assertThat(FmmTests.of(Fmm.create().validate(folder.resolve("suite"))).map(DynamicTest::getDisplayName))
                .hasSize(22)
                .doesNotHaveDuplicates();
    }

    @Test
    void cucumbersScenariosHaveTheResultsNamesAndIdsOfTheirOwn() throws IOException {
        assertThat(Command.results(folder)
                        .get("scenarios")
                        .valueStream()
                        .map(each -> each.get("name").asText()))
                .startsWith("x", "x #3", "x #2");
        assertThat(cucumber())
                .hasSize(2)
                .allSatisfy(feature -> assertThat(feature.get("elements")
                                .valueStream()
                                .filter(element -> element.has("id"))
                                .map(element -> element.get("name").asText()))
                        .containsExactly("x", "x #3", "x #2", "X"));
        assertThat(cucumber().findValuesAsText("id")).hasSize(10).doesNotHaveDuplicates();
    }

    /** The parts of Cucumber's schema that its own formatter can miss. */
    @Test
    void everyArgumentHasAValueAndAnOffsetAndEveryStatusIsKnown() throws IOException {
        assertThat(cucumber().findValues("arguments").stream().flatMap(JsonNode::valueStream))
                .isNotEmpty()
                .allMatch(each -> each.size() == 2
                        && each.path("val").isTextual()
                        && each.path("offset").isInt());
        assertThat(cucumber().findValuesAsText("status"))
                .contains("passed", "failed", "undefined")
                .isSubsetOf("passed", "failed", "skipped", "undefined", "pending");
    }

    /** Baselines match by name, and earlier versions gave the nth of a name "#n" whether or not that was taken. */
    @Test
    void aNameThatPlainNumberingLeavesUniqueStays() {
        Random random = new Random(1);
        List<String> pool = List.of("a", "a #2", "a #3", "a #4", "a #2 #2", "b");
        for (int trial = 0; trial < 2000; trial++) {
            List<String> names = Stream.generate(() -> pool.get(random.nextInt(pool.size())))
                    .limit(7)
                    .toList();
            List<String> plain = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                int count = Collections.frequency(names.subList(0, i + 1), names.get(i));
                plain.add(names.get(i) + (count == 1 ? "" : " #" + count));
            }
            List<String> unique = UniqueNames.of(names);
            assertThat(unique).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, names.size()))
                    .allMatch(i -> Collections.frequency(plain, plain.get(i)) > 1
                            || unique.get(i).equals(plain.get(i)));
        }
    }
}
