package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Command;
import fmm.input.xlsx.Workbook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportTest {
    private static final String NAME = "<script>alert(1)</script> & \"co\"";

    @TempDir
    private static Path folder;

    @BeforeAll
    static void runOnce() {
        String scenario = Command.SCENARIO
                        .replace("small", "'" + NAME + "'")
                        .replace("  atm:", "  \"<b>\\u0001\":")
                        .replace("engines:", "engines:\n  spare: {method: pde, tolerance: 1%}")
                + """
                  - {type: convergence, engine: pde, intervals: [16, 32, 64, 128]}
                  - {type: band, engine: pde, low: 1, high: 2}
                  - {type: band, engine: mc, low: 2.36bp, high: 2.361bp}
                """;
        assertThat(Command.validate(folder, "s.yaml", scenario).status()).isEqualTo(1);
    }

    private static Document page() throws IOException {
        return Jsoup.parse(folder.resolve("report/index.html").toFile());
    }

    @Test
    void thePageIsSelfContainedAndUsersTextStaysText() throws IOException {
        assertThat(page().select("script, link, img, b, [src], [href^=http]")).isEmpty();
        assertThat(page().select(".scenario h2").text()).contains(NAME);
    }

    @Test
    void thePageDrawsThePriceInsideItsInterval() throws IOException {
        Document page = page();
        int left = Integer.parseInt(page.select("rect.judged").attr("x"));
        int width = Integer.parseInt(page.select("rect.judged").attr("width"));
        assertThat(Integer.parseInt(page.select("circle.price").attr("cx"))).isBetween(left, left + width);
        assertThat(Integer.parseInt(page.select("rect.plain").attr("width")))
                .isCloseTo((int) (width * 1.96 / 4.06), within(2));
    }

    @Test
    void secondOrderRunsParallelToTheGuide() throws IOException {
        assertThat(fall("s0")).isPositive().isCloseTo(fall("guide"), withinPercentage(10));
    }

    private static int fall(String series) throws IOException {
        String[] points = page().select("svg.convergence ." + series + " polyline")
                .attr("points")
                .split("[ ,]");
        return Integer.parseInt(points[points.length - 1]) - Integer.parseInt(points[1]);
    }

    @Test
    void pricesThatNoCheckLookedAtAreListed() throws IOException {
        assertThat(page().select("tr:contains(no check on this price)").text()).contains("spare");
        assertThat(Command.results(folder).at("/scenarios/0/unchecked").findValuesAsText("engine"))
                .containsExactly("spare");
    }

    @Test
    void junitCountsAnInconclusiveCheckAsAFailure() throws Exception {
        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("report/junit.xml").toFile())
                .getDocumentElement();
        assertThat(root.getAttribute("tests")).isEqualTo("4");
        assertThat(root.getAttribute("failures")).isEqualTo("2");
        assertThat(((Element) root.getElementsByTagName("failure").item(1)).getAttribute("type"))
                .isEqualTo("inconclusive");
        assertThat(((Element) root.getElementsByTagName("testsuite").item(0)).getAttribute("name"))
                .endsWith(NAME);
    }

    @Test
    void theWorkbookHoldsTheSameText() throws IOException {
        Path file = folder.resolve("report/results.xlsx");
        Workbook workbook = new Workbook(Files.readAllBytes(file), file);
        List<String> cells = new ArrayList<>();
        workbook.read(workbook.sheets().get(1), line -> cells.addAll(line.cells()));
        assertThat(cells).contains(NAME, "<b>");
    }

    @Test
    void theManifestSaysWhichKernelsRan() {
        assertThat(folder.resolve("report/manifest.json")).content().contains("\"kernel\": \"vector");
    }
}
