package fmm.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import fmm.Command;
import fmm.Inputs;
import fmm.report.Digests;
import fmm.report.Provenance;
import fmm.trade.MadeUpMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectionsTest {
    private static final String BOOK = """
            model:
              dynamics: hull-white
              mean-reversion: 3%
              volatility: {calibrate: each-trade, quotes: {file: quotes.csv, holds: normal-volatilities, unit: bp}}
            engines: {exact: {method: closed-form}}
            products:
              plain: {type: swaption, expiry: 1Y, length: 5Y, strike: atm}
              quarterly: {type: swaption, expiry: 1Y, length: 5Y, strike: atm, frequency: 3M}
              locked: {type: cap, start: 1Y, length: 1Y, strike: atm, lockout: 2}
              clipped: {type: swap, start: 2025-08-29, end: 2029-02-28, frequency: 6M, strike: 3%}
              friday: {type: swap, start: 2026-04-03, end: 2027-04-03, calendar: GBLO+JPTO, adjustment: none, strike: 3%}
            checks: [{type: band, low: -1, high: 1}]
            """;

    @TempDir
    private Path folder;

    /** Stands for a report of an earlier release in which every price is off. */
    private void forge() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        Path report = folder.resolve("report");
        JsonNode results = Command.results(folder);
        results.at("/scenarios/0/prices")
                .forEach(price -> ((ObjectNode) price)
                        .put("value", 1.1 * price.path("value").doubleValue()));
        byte[] forged = mapper.writeValueAsBytes(results);
        String before = Digests.of(Files.readAllBytes(report.resolve("results.json")));
        Files.write(report.resolve("results.json"), forged);
        Command.write(
                report,
                "manifest.json",
                Inputs.text(report.resolve("manifest.json"))
                        .replace(before, Digests.of(forged))
                        .replace('"' + Provenance.now().commit() + '"', "\"892f7ed\""));
    }

    @Test
    void replayNamesTheCorrectionsThatBearOnEachPriceThatMoved() throws IOException {
        Command.write(folder, "quotes.csv", "Expiry,1Y,10Y\n1Y,90,85\n5Y,88,80\n");
        assertThat(MadeUpMarket.usual(folder).validate(BOOK).status()).isZero();
        forge();
        Command run = Command.run("replay", folder.resolve("report"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().lines().filter(line -> line.startsWith("why")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("a day without a fixing")
                                .endsWith("bear on friday."),
                        line -> assertThat(line).contains("clipped").endsWith("bear on clipped."),
                        line -> assertThat(line)
                                .contains("not to the quoted instrument")
                                .endsWith("bear on quarterly, locked."),
                        line -> assertThat(line).contains("lockout").endsWith("bear on locked."));
    }
}
