package fmm.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    private static final String SIMULATED_ONLY = Command.SCENARIO
            .replace("  pde: {method: pde}\n", "")
            .replace("{type: inside-interval, engine: pde, interval: mc}", "{type: band, low: 2bp, high: 3bp}");

    private static final String TWO_PRODUCTS =
            Command.SCENARIO.replace("engines:", "  swap: {type: swap, start: T1, end: T3, strike: atm}\nengines:");

    @TempDir
    private Path folder;

    private Command gate(String approved, String changed, Object... options) {
        Command.validate(folder, "s.yaml", approved);
        assertThat(Command.run("approve", folder.resolve("report"), "--to", folder.resolve("baseline"))
                        .status())
                .isZero();
        return Command.validate(
                folder,
                "s.yaml",
                changed,
                Stream.concat(Stream.of("--baseline", folder.resolve("baseline/results.json")), Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed: 2", "seed: 3", "seed: 4, sampling: sobol", "scheme: log-euler"})
    void anotherSeedOrSchemePasses(String setting) {
        Command run = gate(TWO_PRODUCTS, TWO_PRODUCTS.replace("steps: 1", "steps: 1, " + setting));
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).contains("2 values unchanged, 2 moved within error");
    }

    @Test
    void aVolatilityChangeOfOnePercentFailsInEveryOutput() throws IOException {
        Command run = gate(Command.SCENARIO, Command.SCENARIO.replace("0.2, 0.15, 0.25", "0.202, 0.1515, 0.2525"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("price of atm by pde rose", "price of atm by mc rose");
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("fail");
        assertThat(Command.results(folder).at("/scenarios/0/verdict").asText()).isEqualTo("pass");
        assertThat(folder.resolve("report/junit.xml")).content().contains("failures=\"2\"");
        assertThat(folder.resolve("report/summary.md")).content().startsWith("## fmm validation: \u2717");
        assertThat(Jsoup.parse(folder.resolve("report/index.html")).select("h1 .fail, #regressions .fail"))
                .hasSize(3);
    }

    @Test
    void soItDoesWithOnlyASimulationToShowIt() {
        assertThat(gate(SIMULATED_ONLY, SIMULATED_ONLY.replace("0.2, 0.15, 0.25", "0.202, 0.1515, 0.2525"))
                        .status())
                .isEqualTo(1);
    }

    @Test
    void cuttingPathsIsInconclusiveUnlessAWiderResolutionIsAskedFor() throws IOException {
        assertThat(gate(SIMULATED_ONLY, SIMULATED_ONLY.replace("5e5", "5e4")).status())
                .isEqualTo(1);
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(gate(SIMULATED_ONLY, SIMULATED_ONLY.replace("5e5", "5e4"), "--resolution", "5%")
                        .status())
                .isZero();
    }

    @Test
    void theBaselinesResolutionGovernsAndNotTheNewRuns() {
        String loose = Command.SCENARIO.replace("5e5", "5e4").replace("interval: mc", "interval: mc, resolution: 5%");
        assertThat(gate(Command.SCENARIO, loose).status()).isEqualTo(1);
        assertThat(gate(loose, loose.replace("steps: 1", "steps: 1, seed: 2")).status())
                .isZero();
    }

    private static Stream<Arguments> loosenings() {
        String band = "{type: band, engine: pde, low: 2bp, high: 3bp}";
        String value = "{type: close-to, engine: pde, value: 2.365bp, relative: 1%}";
        String amount = "{type: close-to, engine: mc, reference: pde, absolute: 0.1bp}";
        String interval = "{type: inside-interval, engine: pde, interval: mc, confidence: 99%}";
        String order = "{type: convergence, intervals: [16, 32, 64], tolerance: 0.5}";
        return Stream.of(
                Arguments.of(band, "3bp", "4bp", "upper limit", true),
                Arguments.of(band, "low: 2bp, high: 3bp", "low: 1.9bp, high: 2.5bp", "lower limit", true),
                Arguments.of(value, "1%", "2%", "allow", true),
                Arguments.of(value, "2.365bp", "2.37bp", "against", true),
                Arguments.of(amount, "0.1bp", "0.2bp", "allow", true),
                Arguments.of(amount, "absolute: 0.1bp", "relative: 9%", "allow", true),
                Arguments.of(interval, "99%", "99.9%", "confidence", true),
                Arguments.of(interval, ", confidence: 99%", "", "confidence", false),
                Arguments.of(interval, "99%", "99%, resolution: 2%", "resolution", true),
                Arguments.of("{type: parity, engine: pde}", "pde", "pde, resolution: 2%", "resolution", true),
                Arguments.of(order, "0.5", "0.9", "lower limit", true),
                Arguments.of(order, "16, 32, 64", "32, 64, 128", "against", false),
                Arguments.of(band + "\nfalse-alarm: 0.1%", "0.1%", "0.05%", "false-alarm", true));
    }

    @ParameterizedTest
    @MethodSource("loosenings")
    void aLoosenedCheckIsInconclusiveUntilItIsApproved(
            String check, String from, String to, String words, boolean worded) throws IOException {
        String loosened = Command.SCENARIO + "  - " + check.replace(from, to) + "\n";
        Command run = gate(Command.SCENARIO + "  - " + check + "\n", loosened);

        assertThat(run.status()).isEqualTo(1);
        assertThat(Command.results(folder).at("/scenarios/0/verdict").asText()).isEqualTo("pass");
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(Command.results(folder).at("/baseline/changes/0/kind").asText())
                .isEqualTo("loosened");
        assertThat(run.out()).containsPattern("was loosened: .*" + words);

        // The results of 0.2.0 give their limits only in words.
        JsonNode released = new ObjectMapper()
                .readTree(folder.resolve("baseline/results.json").toFile());
        released.findParents("limits").forEach(entry -> ((ObjectNode) entry).remove("limits"));
        Path old = Command.write(folder, "old.json", released.toString());
        assertThat(Command.run("diff", old, folder.resolve("report")).out().contains("was loosened"))
                .isEqualTo(worded);

        assertThat(gate(loosened, loosened).status()).isZero();
    }

    @Test
    void tighteningReorderingAndAddingChecksPass() {
        String wide = "  - {type: band, engine: pde, low: 1bp, high: 4bp}\n";
        String narrow = "  - {type: band, engine: pde, low: 2bp, high: 3bp}\n";

        assertThat(gate(Command.SCENARIO + wide, Command.SCENARIO + narrow + "false-alarm: 1%")
                        .status())
                .isZero();
        assertThat(gate(Command.SCENARIO + wide + narrow, Command.SCENARIO + narrow + wide)
                        .status())
                .isZero();
        assertThat(gate(Command.SCENARIO + narrow, Command.SCENARIO + wide + narrow)
                        .status())
                .isZero();
    }

    /** The move is twice the 95% half-width, which on the baseline's own paths is no noise at all. */
    @Test
    void noiseDoesNotFailAMoveUnderChangedInputs() throws IOException {
        String changed = SIMULATED_ONLY.replace("0.2, 0.15, 0.25", "0.202, 0.1515, 0.2525");

        gate(SIMULATED_ONLY, changed);
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("fail");
        gate(SIMULATED_ONLY, changed.replace("5e5", "500001"));
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
    }

    @Test
    void whatVanishesFailsAndWhatIsNewDoesNot() {
        String band = "  - {type: band, product: atm, engine: pde, low: 2bp, high: 3bp}\n";
        assertThat(gate(TWO_PRODUCTS, Command.SCENARIO).out())
                .contains("FAIL  small (s.yaml): price of swap by mc has vanished");
        assertThat(gate(Command.SCENARIO + band + band, Command.SCENARIO + band).status())
                .isEqualTo(1);
        assertThat(gate(Command.SCENARIO + band, Command.SCENARIO + band.replace("}", ", pin: true}"))
                        .status())
                .isEqualTo(1);
        assertThat(gate(Command.SCENARIO, Command.SCENARIO.replace("small", "other"))
                        .status())
                .isEqualTo(1);
        assertThat(gate(Command.SCENARIO + "stresses: {up: {parallel: 10bp}}", Command.SCENARIO)
                        .status())
                .isEqualTo(1);
        assertThat(gate(Command.SCENARIO, TWO_PRODUCTS + band).status()).isZero();
    }

    @Test
    void diffFollowsARenamedFileAndNoticesACheckThatStoppedPassing() {
        String band = "  - {type: band, engine: pde, low: 2bp, high: 3bp}\n";
        Command.validate(folder.resolve("a"), "first.yaml", Command.SCENARIO + band);
        Command.validate(folder.resolve("b"), "second.yaml", Command.SCENARIO + band.replace("3bp", "2.1bp"));
        Command worse = Command.run("diff", folder.resolve("a/report"), folder.resolve("b/report/results.json"));
        assertThat(worse.status()).isEqualTo(1);
        assertThat(worse.out()).contains("went from pass to fail", "2 values unchanged");
        assertThat(Command.run("diff", folder.resolve("b/report"), folder.resolve("a/report"))
                        .out())
                .contains("was loosened: its upper limit")
                .doesNotContain("FAIL  small");
    }

    @Test
    void approvingOverrulesTheOldBaselineAndStoresWhatAPlainRunWrites() throws IOException {
        String changed = Command.SCENARIO.replace("1.3%", "1.35%");
        assertThat(gate(Command.SCENARIO, changed).status()).isEqualTo(1);
        assertThat(Command.run("approve", folder.resolve("report"), "--to", folder.resolve("baseline"))
                        .out())
                .contains("rose", "Approved");
        Command.validate(folder, "s.yaml", changed);
        assertThat(folder.resolve("baseline/results.json"))
                .hasSameBinaryContentAs(folder.resolve("report/results.json"));
    }

    @Test
    void aRedRunCannotBeApprovedAndOtherFilesAreNotReplaced() {
        Path other = Command.write(folder, "other.json", "{}");
        Command.validate(folder, "s.yaml", Command.SCENARIO);
        assertThat(Command.run("approve", folder.resolve("report"), "--to", other)
                        .status())
                .isEqualTo(2);
        assertThat(other).hasContent("{}");
        Command.validate(folder, "s.yaml", Command.SCENARIO.replace("5e5", "100"));
        assertThat(Command.run("approve", folder.resolve("report"), "--to", folder.resolve("baseline"))
                        .status())
                .isEqualTo(2);
        assertThat(folder.resolve("baseline")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ' '                                                           | is empty
            {"format": 1, "scenarios": [                                  | not valid JSON
            []                                                            | must be a set of keys
            {"format": 2}                                                 | reads format 1
            {"format": 1, "verdict": "pass", "scenarios": []}             | no prices
            {"format": 1, "scenarios": [{"prices": [{"value": "NaN"}]}]}  | not a number
            """)
    void anUnusableBaselineIsRefusedBeforeAnythingIsPriced(String content, String cause) {
        Command run = Command.validate(
                folder, "s.yaml", Command.SCENARIO, "--baseline", Command.write(folder, "b.json", content));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("b.json:1", cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theReportThatIsTheBaselineIsNotReplaced() throws IOException {
        Command.validate(folder, "s.yaml", Command.SCENARIO);
        byte[] approved = Files.readAllBytes(folder.resolve("report/results.json"));
        Command run = Command.validate(
                folder,
                "s.yaml",
                Command.SCENARIO.replace("steps: 1", "steps: 1, seed: 2"),
                "--baseline",
                folder.resolve("report"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("this run's baseline", "--out");
        assertThat(folder.resolve("report/results.json")).hasBinaryContent(approved);
    }

    @Test
    void aNewCheckThatFailsFailsTheDiffAndCannotBeEditedIntoABaseline() throws IOException {
        gate(Command.SCENARIO, Command.SCENARIO + "  - {type: band, engine: pde, low: 1bp, high: 2bp}\n");
        Path results = folder.resolve("report/results.json");
        assertThat(Command.run("diff", folder.resolve("baseline"), results).status())
                .isEqualTo(1);
        Files.writeString(results, Files.readString(results).replace("\"fail\"", "\"pass\""));
        assertThat(Command.run("approve", results, "--to", folder.resolve("other"))
                        .err())
                .contains("manifest records");
    }
}
