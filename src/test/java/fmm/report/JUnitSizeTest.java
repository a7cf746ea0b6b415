package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.check.Verdict;
import fmm.report.JUnitSuite.Case;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class JUnitSizeTest {
    private static final long LARGEST = 100_000;

    private static JUnitSuite suite(String name, int size, String message, IntFunction<Verdict> verdict) {
        return new JUnitSuite(
                name,
                12345.678,
                IntStream.range(0, size)
                        .mapToObj(i -> new Case("check " + i % 7, "s.yaml", verdict.apply(i), message))
                        .toList());
    }

    private static Element written(List<JUnitSuite> suites, long largest) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Content.ofText(out -> JUnitXml.write(suites, largest, out)).writeTo(bytes);
        assertThat((long) bytes.size()).isLessThanOrEqualTo(largest);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes.toByteArray()))
                .getDocumentElement();
    }

    private static int count(Element root, String tag) {
        return root.getElementsByTagName(tag).getLength();
    }

    @ParameterizedTest
    @CsvSource({"100, 100, 99", "400, 400, 0", "5000, 2, 1"})
    void whatPassedGivesWayAndTheLastFailureIsStillNamed(int size, int cases, int messages) throws Exception {
        Element root = written(
                List.of(suite("book", size, "x".repeat(200), i -> i == size - 1 ? Verdict.FAIL : Verdict.PASS)),
                LARGEST);
        assertThat(count(root, "testcase")).isEqualTo(cases);
        assertThat(count(root, "system-out")).isEqualTo(messages);
        assertThat(root.getElementsByTagName("failure").item(0).getTextContent())
                .isEqualTo("x".repeat(200));
        assertThat(root.getAttribute("tests")).isEqualTo(String.valueOf(size));
        assertThat(root.getAttribute("failures")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource({"1, 9000, 1", "30, 300, 1", "3000, 3, 1", "3, 3, 20000", "1, 9000, 0"})
    void noFailureOrErrorLeavesTheCounts(int scenarios, int size, int repeats) throws Exception {
        String awkward = "<\"&\u20ac\uD83D\uDE00\u0001".repeat(repeats);
        List<JUnitSuite> suites = new ArrayList<>();
        for (int i = 0; i < scenarios; i++) {
            suites.add(suite(awkward + i, size, awkward, place -> Verdict.values()[place % 3]));
        }
        suites.add(suite("refused input", 2, "refused", place -> null));
        Element root = written(suites, LARGEST);
        assertThat(root.getAttribute("tests")).isEqualTo(String.valueOf(scenarios * size + 2));
        assertThat(root.getAttribute("failures")).isEqualTo(String.valueOf(scenarios * size / 3 * 2));
        assertThat(root.getAttribute("errors")).isEqualTo("2");
        assertThat(count(root, "failure")).isGreaterThanOrEqualTo(6);
        assertThat(count(root, "error")).isPositive();
    }
}
