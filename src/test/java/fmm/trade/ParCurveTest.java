package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.Inputs;
import fmm.quote.Cubes;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The swaps are priced day by day from their booked terms, which shares only the schedule with the bootstrap. */
class ParCurveTest {
    private static final List<String> TERMS = List.of("1W", "1M", "6M", "1Y", "18M", "2Y", "54M", "5Y", "12Y", "30Y");

    @TempDir
    private Path folder;

    private Path scenario(String market, String rows, String products) {
        Command.write(folder, "par.csv", "Term,Mid (%)\n" + rows);
        return Command.write(folder, "s.yaml", """
                format: 1
                name: s
                market: {%s}
                model: {dynamics: normal, volatility: 1%%, correlation: 1}
                engines: {x: {method: closed-form}}
                products:
                """.formatted(market) + products);
    }

    @ParameterizedTest
    @CsvSource({
        "SOFR, 4.3, 2025-08-27, true",
        "SOFR, 4.3, 2024-08-27, true",
        "SOFR, 4.3, 2025-05-31, true",
        "ESTR, -0.4, 2025-08-27, false",
        "ESTR, 3.9, 2024-02-27, false",
        "SONIA, 5.1, 2024-02-29, true",
        "SONIA, 5.1, 2025-02-28, true",
        "SONIA, 5.1, 2025-02-28, false",
        "TONA, 0.3, 2025-12-26, true"
    })
    void everyQuoteRepricesToPar(String index, double level, String today, boolean monthEnds) {
        String market = "as-of: %s, index: %s, curve: {file: par.csv, holds: par-rates%s}"
                .formatted(today, index, monthEnds ? "" : ", end-of-month: false");
        Random random = new Random(index.length());
        StringBuilder rows = new StringBuilder();
        StringBuilder products = new StringBuilder();
        for (String term : TERMS) {
            double rate = level + 0.2 * random.nextDouble();
            rows.insert(0, term + "," + rate + "\n");
            products.append("  s%s: {type: swap, length: %s, strike: %s%%, end-of-month: %s}\n"
                    .formatted(term, term, rate, monthEnds && !term.endsWith("W")));
        }

        Command.write(folder, "other.csv", "Term,Rate\n1Y,1%\n10Y,6%\n40Y,5%");
        for (String holds : List.of("", "zero-rates", "par-rates")) {
            String discounting = holds.isEmpty() ? "" : ", discount-curve: {file: other.csv, holds: " + holds + "}";
            assertThat(Cubes.run(scenario(market + discounting, rows.toString(), products.toString()))
                            .valuations())
                    .hasSameSizeAs(TERMS)
                    .allSatisfy(swap -> assertThat(swap.price().value()).isCloseTo(0, within(1e-12)));
        }
    }

    @Test
    void theQuotesMayOutlastTheDiscountCurve() {
        Command.write(folder, "other.csv", "Term,Rate\n1Y,1%\n6Y,6%");
        Path scenario = scenario(
                "as-of: 2025-06-16, index: SOFR, curve: {file: par.csv, holds: par-rates}, discount-curve: {file: other.csv, holds: zero-rates}",
                "1Y,3\n5Y,4\n30Y,4.5",
                "  s: {type: swap, length: 5Y, strike: 4%}");
        assertThat(Cubes.run(scenario).valuations().get(0).price().value()).isCloseTo(0, within(1e-12));
        assertThat(Inputs.read(scenario).notes()).anyMatch(note -> note.contains("beyond its end"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ON,4.3          ; par.csv:2: 'Term' is 'ON', which is not the length of a swap
        12M,4|1Y,4.1    ; par.csv:3: 'Mid (%)' is '4.1', which conflicts with 4
        20Y,1|21Y,40    ; par.csv:3: 'Mid (%)' is '40', which no discount factor gives
        """)
    void aQuoteThatMakesNoCurveIsNamed(String rows, String message) {
        assertThat(Inputs.problems(scenario(
                        "as-of: 2025-08-27, index: SOFR, curve: {file: par.csv, holds: par-rates}",
                        rows.replace('|', '\n'),
                        "  b: {type: bond, maturity: 1W}")))
                .singleElement()
                .asString()
                .startsWith(message);
    }
}
