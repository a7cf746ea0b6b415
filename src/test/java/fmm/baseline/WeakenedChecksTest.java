package fmm.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.Command;
import fmm.report.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs whose prices and limits are the baseline's, but which no longer show what it showed. */
class WeakenedChecksTest {
    private static final String CAP = """
            format: 1
            name: cap
            market: {tenor: [0, 1, 2, 3], forwards: 3%}
            model: {dynamics: normal, correlation: 0.9, volatility: 1%}
            products:
              c: {type: cap, start: T1, end: T3, strike: 3%}
            engines:
              desk: {method: external, file: desk.csv}
              ours: {method: closed-form}
            checks:
              - {type: close-to, engine: desk, reference: ours, relative: 50%}
            """;

    private static final String BOOK = """
            format: 1
            name: book
            market:
              as-of: 2025-03-03
              index: SOFR
              curve: {file: curve.csv, holds: discount-factors}
            model: {dynamics: hull-white, mean-reversion: 2%, volatility: 0.8%}
            products:
              x: {type: swap, side: payer, notional: 1000000, start: 2025-09-03, end: 2028-09-05, strike: atm}
            engines:
              ours: {method: closed-form}
            checks:
              - {type: band, low: -100000, high: 100000}
            """;

    @TempDir
    private Path folder;

    private void approve(String scenario) {
        Command.write(folder, "desk.csv", "Product,Price\nc,0.0115\n");
        Command.write(folder, "curve.csv", "Date,Discount factor\n2026-03-03,0.96\n2035-03-05,0.68\n");
        Command first = Command.validate(folder, "s.yaml", scenario);
        assertThat(first.status()).as(first.out() + first.err()).isZero();
        Command.run("approve", folder.resolve("report"), "--to", folder.resolve("baseline"));
    }

    private Command gate(String scenario) {
        return Command.validate(folder, "s.yaml", scenario, "--baseline", folder.resolve("baseline"));
    }

    private void assertInconclusive(Command run, String... words) throws IOException {
        assertThat(run.out()).as(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(1);
        assertThat(Command.results(folder).at("/scenarios/0/verdict").asText()).isEqualTo("pass");
        assertThat(Command.results(folder).get("verdict").asText()).isEqualTo("inconclusive");
    }

    /** As an earlier release would have stored it. */
    private void dropFromBaseline(String field) throws IOException {
        Path file = folder.resolve("baseline/results.json");
        ObjectNode results = Json.tree(Files.readString(file));
        assertThat(results.findParents(field)).isNotEmpty().allSatisfy(entry -> ((ObjectNode) entry).remove(field));
        Files.writeString(file, Json.write(results));
    }

    private void pasteOurPrice() throws IOException {
        Command.write(
                folder,
                "pasted.csv",
                "Product,Price\nc," + Command.results(folder).at("/scenarios/0/prices/1/value") + "\n");
    }

    @Test
    void aBenchmarkThatIsNowAPastedFile() throws IOException {
        approve(CAP);
        pasteOurPrice();
        assertInconclusive(
                gate(CAP.replace("{method: closed-form}", "{method: external, file: pasted.csv}")),
                "the engine ours has another method: it was closed-form and is external");
    }

    @Test
    void anOutsidePriceThatIsNowOurOwn() throws IOException {
        approve(CAP);
        assertThat(gate(CAP.replace("{method: external, file: desk.csv}", "{method: pde}"))
                        .out())
                .contains("the engine desk has another method: it was external and is pde");
    }

    @Test
    void aRenamedPriceFileOrALimitOnTypesIsNoOtherMethod() throws IOException {
        approve(CAP);
        Files.move(folder.resolve("desk.csv"), folder.resolve("desk june.csv"));
        Command run =
                gate(CAP.replace("desk.csv", "desk june.csv").replace("closed-form", "closed-form, types: [cap]"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            payer       | receiver                   | side from payer to receiver
            1000000     | 7000000                    | notional from 1000000 to 7000000
            2028-09-05  | 2030-09-03                 | end from 2028-09-05 to 2030-09-03
            strike: atm | strike: atm, frequency: 3M | frequency from 1Y to 3M
            strike: atm | strike: atm, lookback: 2   | lookback from 0 to 2
            """)
    void anotherTradeOfTheSameNameAndPrice(String from, String to, String words) throws IOException {
        approve(BOOK);
        assertInconclusive(
                gate(BOOK.replace(from, to)),
                "the trade x has changed terms: ",
                words,
                "0 values unchanged, 0 moved within error");
    }

    @Test
    void onASharedTenorToo() throws IOException {
        String swap = CAP.replace("type: cap", "type: swap").replace("relative: 50%", "absolute: 1");
        approve(swap);
        assertInconclusive(
                gate(swap.replace("start: T1", "start: T2")), "the trade c has changed terms: start from T1 to T2.");
    }

    @Test
    void statingADefaultChangesNoTerm() {
        approve(BOOK);
        Command run = gate(BOOK.replace("strike: atm", "strike: atm, frequency: annual, payment-lag: 2, lookback: 0"));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out()).doesNotContain("Not compared");
    }

    @Test
    void anExerciseDateBetweenTheFirstAndTheLastIsSeenUnlessTheBaselineLacksIt() throws IOException {
        String bermudan = BOOK.replace("type: swap", "type: bermudan")
                .replace("closed-form", "pde")
                .replace(
                        "2028-09-05, strike: atm",
                        "2029-09-03, strike: 40%, exercise: [2025-09-03, 2026-09-03, 2028-09-03]");
        String other = bermudan.replace("2026-09-03", "2027-09-03");
        approve(bermudan);
        assertInconclusive(gate(other), "its exercise dates");

        dropFromBaseline("schedule");
        Command run = gate(other);
        assertThat(run.status()).as(run.out()).isZero();
        String gap = "booked trades' dates between the first and the last";
        assertThat(run.out()).contains("Not compared", gap);
        assertThat(folder.resolve("report/summary.md")).content().contains(gap);
        assertThat(Command.results(folder).at("/baseline/notCompared/0").asText())
                .isEqualTo(gap);
    }

    @Test
    void aNewChallengerLoosensARangeOnlyIfItWidensIt() throws IOException {
        String ranged = CAP.replace("close-to", "model-range")
                + "challengers:\n  higher: {dynamics: normal, correlation: 0.9, volatility: 1.04%}\n";
        approve(ranged);
        Command inside = gate(ranged + "  between: {dynamics: normal, correlation: 0.9, volatility: 1.02%}\n");
        assertThat(inside.status()).as(inside.out() + inside.err()).isZero();
        assertInconclusive(
                gate(ranged + "  wild: {dynamics: normal, correlation: 0.9, volatility: 0.8%}\n"),
                "model-range check on the price of c by desk was loosened",
                "(4%) to ",
                "(24%) wide, with the new challenger 'wild'");
    }

    @Test
    void anIntervalThatFewerPathsWidenWithinTheResolution() throws IOException {
        String precise = Command.SCENARIO.replace("interval: mc", "interval: mc, resolution: 10%");
        approve(precise);
        assertThat(gate(precise.replace("5e5", "3e5")).status()).isZero();
        assertInconclusive(gate(precise.replace("5e5", "5e4")), "was loosened: under its new settings the error of mc");
    }

    @Test
    void aLawOverNarrowerStrikes() throws IOException {
        String law = CAP + "  - {type: strike-shape, engine: ours, strikes: [1%, 3%, 5%]}\n";
        approve(law);
        assertThat(gate(law.replace("5%]", "5%, 6%]")).status()).isZero();
        String narrow = law.replace("1%, 3%, 5%", "2.9%, 3%, 3.1%");
        assertInconclusive(gate(narrow), "its strikes run from 2.9% to 3.1% and no longer from 1% to 5%");

        dropFromBaseline("strikes");
        assertThat(gate(narrow).out()).contains("Not compared", "the strikes of strike-shape checks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0.1.0 | the trades' terms
            0.2.0 | the checks' limits
            0.3.0 | booked trades' dates
            """)
    void aReleasedBaselineSaysWhatItLacks(String release, String words) {
        Path report = Path.of("src/test/resources/released", release, "report");
        Command run = Command.run("diff", report, report);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Not compared", words);
    }
}
