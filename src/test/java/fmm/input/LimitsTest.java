package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.cli.Main;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit is refused, and not by running out of a small heap. */
class LimitsTest {
    private static final String NINE_RATES = Command.SCENARIO
            .replace("[0, 0.25, 0.5, 0.75]", "{every: 1Y, until: 9Y}")
            .replaceAll("\\[.*]", "2%")
            .replace("T3", "T9");

    @TempDir
    private Path folder;

    private final Map<String, String> expected = new LinkedHashMap<>();

    private void refused(String name, String content, String place, String message) {
        Command.write(folder, name, content);
        expected.put(place + ": ", message);
    }

    private void refused(String name, String content, int line, String message) {
        refused(name, content, name + ":" + line, message);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private void writeOversizedText() throws IOException {
        String scenario = Command.SCENARIO;
        refused(
                "bomb.yaml",
                "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
                        + lines(30, i -> "a%s: &a%1$s [%s]".formatted(i + 1, ("*a" + i + ", ").repeat(10))),
                7,
                "aliases written out");
        refused(
                "merges.yaml",
                "a0: &a0 {x: 1}\n" + lines(40, i -> "a%s: &a%1$s {<<: [*a%s, *a%2$s]}".formatted(i + 1, i)),
                19,
                "aliases written out");
        refused("deep.yaml", "[".repeat(100_000), 1, "50 levels deep");
        refused(
                "stacked.yaml",
                "a0: &a0 [x]\n" + lines(999, i -> "a%s: &a%1$s [*a%s]".formatted(i + 1, i)),
                50,
                "50 levels deep");
        refused("recursive.yaml", "a: &a [*a]", 1, "alias of itself");
        refused(
                "values.yaml",
                "- [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]\n".repeat(150_000),
                125_000,
                "2,000,000 keys and values");
        refused("items.yaml", lines(1_000_000, i -> i + ": x"), 1, "200,000 items");
        refused("long.yaml", "name: " + "x".repeat(20_000_000), 1, "longer than 1,000,000 characters");
        refused(
                "tag.yaml",
                scenario.replace("small", "!!java.io.FileOutputStream [\"made\"]"),
                2,
                "has no meaning here");
        refused(
                "steps.feature",
                "Feature: f\nScenario Outline: s\n" + "Given normal dynamics\n".repeat(5000) + "Examples:\n"
                        + "| x |\n".repeat(5000),
                2,
                "200,000 steps");
        refused("line.feature", "Feature: f\nScenario: s\nGiven " + "a, ".repeat(1_000_000), 3, "20,000 characters");
        Command.write(folder, "rows.csv", "product,type\n" + "a,b\n".repeat(2_000_000));
        refused(
                "rows.yaml",
                scenario.replaceFirst("products:\n.*", "products: rows.csv"),
                "rows.csv:500001",
                "500,000 rows");
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.yaml").toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }
        expected.put("huge.yaml: ", "larger than 64 MB");
    }

    private void refusedList(String name, String content, int line, String message) {
        if (content != null) {
            Command.write(folder, name, content);
        }
        refused(
                "of-" + name + ".yaml",
                "format: 1\nname: n\nmarket: {as-of: 2025-06-16, index: SOFR, curve: {file: flat.csv, holds: zero-rates}}\n"
                        + "model: {volatility: 20%, correlation: 1}\nproducts: " + name,
                name + ":" + line,
                message);
    }

    private void writeOversizedLists() throws IOException {
        Command.write(folder, "flat.csv", "Tenor,Zero rate\n9Y,3%");
        refusedList(
                "all.csv",
                lines(300_000, i -> "a%s,b%1$s,c%1$s,d%1$s,e%1$s,f%1$s,g%1$s,h%1$s".formatted(i)),
                250_001,
                "different values");
        refusedList("deep.xml", "<a>".repeat(100_000), 1, "50 levels deep");
        refusedList("many.xml", "<Portfolio><Trade>" + "<a/>".repeat(5_000_000), 1, "500,000 elements");
        refusedList("long.xml", "<Portfolio a='" + "x".repeat(20_000_000), 1, "1,000,000 characters");
        Map<String, String> parts = Workbooks.parts(
                "", Workbooks.sheet(lines(1000, i -> "<row><c r=\"XFD" + (i + 1) + "\"><v>1</v></c></row>")));
        Workbooks.write(folder.resolve("wide.xlsx"), parts);
        refusedList("wide.xlsx", null, 611, "10,000,000 cells");
        String padding = " ".repeat(1 << 20);
        IntStream.range(0, 257).forEach(i -> parts.put("xl/padding" + i, padding));
        Workbooks.write(folder.resolve("bomb.xlsx"), parts);
        refusedList("bomb.xlsx", null, 1, "unpacks to more than 256 MB");
    }

    private void writeOversizedWork() {
        String scenario = Command.SCENARIO;
        String ownMarket = "(?s)market:.*model:";
        refused("self.yaml", scenario.replaceFirst(ownMarket, "market: self.yaml\nmodel:"), 3, "cycle");
        Command.write(folder, "ping.yaml", "market: pong.yaml");
        Command.write(folder, "pong.yaml", "ping.yaml");
        refused("cycle.yaml", scenario.replaceFirst(ownMarket, "market: ping.yaml\nmodel:"), "ping.yaml:1", "cycle");
        refused(
                "periods.yaml",
                NINE_RATES.replace("every: 1Y, until: 9Y", "every: 1e-7, until: 100"),
                4,
                "more than 600 periods");
        refused("days.yaml", NINE_RATES.replace("9Y}", "1e9}"), 4, "more than 600 periods");
        refused(
                "nodes.yaml",
                NINE_RATES.replace("method: pde", "method: pde, grid: published, intervals: 64"),
                13,
                "nodes");
        refused("paths.yaml", scenario.replace("5e5", "1e18"), 12, "50,000,000,000");
        refused(
                "book.yaml",
                scenario.replace(
                        "products:\n",
                        "products:\n"
                                + lines(
                                        100_000,
                                        i -> "  p" + i + ": {type: swaption, side: payer, expiry: T1, end: T3, strike: "
                                                + (1 + i % 999) + "bp}")),
                10,
                "more than 100,000");
        String wide = scenario.replace(
                "products:\n", "products:\n" + lines(2000, i -> "  p" + i + ": {type: bond, maturity: T1}"));
        refused(
                "prices.yaml",
                wide.replace("engines:\n", "engines:\n" + lines(900, i -> "  e" + i + ": {method: closed-form}")),
                1,
                "1,000,000 prices");
        refused(
                "comparisons.yaml",
                wide + "  - {type: band, low: 0, high: 1}\n".repeat(1000),
                2265,
                "1,000,000 comparisons");
    }

    @Test
    void eachIsRefusedAtItsLineUnder256Megabytes() throws IOException, InterruptedException {
        writeOversizedText();
        writeOversizedWork();
        requireRefusalsUnder256Megabytes();
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void soAreListsOfTrades() throws IOException, InterruptedException {
        writeOversizedLists();
        requireRefusalsUnder256Megabytes();
    }

    private void requireRefusalsUnder256Megabytes() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "validate",
                        ".")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(printed).isEqualTo(2);
        assertThat(expected)
                .allSatisfy((place, message) -> assertThat(printed.lines()
                                .filter(line -> line.contains(place))
                                .toList())
                        .as(printed)
                        .anyMatch(line -> line.contains(message)));
    }
}
