package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.market.RateIndex;
import fmm.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the public ORE and FpML examples, in the folder that {@code fmm.trades} names. */
@EnabledIfSystemProperty(named = "fmm.trades", matches = ".+")
class PublicTradesTest {
    private static final Path DATA =
            Path.of(System.getProperty("fmm.trades", "")).toAbsolutePath();
    private static final String MODEL = "model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}\n";
    private static final String EONIA_SWAP =
            "type: swap, start: 2021-08-16, end: 2024-08-16, strike: 0.2%, notional: 3672e6, frequency: 1M, adjustment: none, payment-lag: 1, ";

    @TempDir
    private Path folder;

    /** Its curve is the discount factors beside its cash flows. */
    @Test
    void oresSeasonedSwapHasOresPrice() throws IOException {
        Command.write(
                folder,
                "curve.csv",
                Inputs.text(DATA.resolve("ore/51-eonia-flows.csv"))
                        .lines()
                        .map(line -> line.split(",", -1))
                        .filter(cells -> cells[0].equals("Swap_OIS"))
                        .map(cells -> cells[4] + "," + cells[16])
                        .collect(Collectors.joining("\n", "Date,Discount factor\n", "\n")));
        Command run = Command.validate(
                folder,
                "s.yaml",
                MODEL + """
                format: 1
                name: ORE
                market: {as-of: 2016-02-05, index: EONIA, curve: {file: curve.csv, holds: discount-factors}, fixings: 'DATA-fixings.txt'}
                products: 'DATA-portfolio.xml'
                engines: {exact: {method: closed-form}}
                checks: [{type: band, low: 282678.035, high: 282678.045}]
                """.replace("DATA", DATA.resolve("ore/51-eonia").toString()));
        assertThat(run.out()).contains("pass  band: Swap_OIS");
        assertThat(run.err()).contains("in 'Swap_Euribor', 'Index' is 'EUR-EURIBOR-6M', which is a term rate");
    }

    /** The second EONIA example pays its fixed leg a month late, which keys cannot say; its floating leg is compared. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            07b-ois-swap | SOFR | 2023-06-15 | f | type: swap, start: 2023-03-01, end: 2024-12-31, end-of-month: true, calendar: USNY, strike: 0.5%, notional: 12e5
            07c-ois-swap | SONIA | 2023-06-15 | f | type: swap, side: receiver, start: 2023-02-16, length: 10Y, strike: 3.537%, notional: 11e5
            43-rfr-compound-swap-rate-cutoff | EONIA | 2021-11-03 | f | EONIA lockout: 5
            44-rfr-compound-swap-obs-period-shift | EONIA | 2021-11-03 | floating | EONIA lookback: 5, observation-shift: true
            46-rfr-compound-swap-lookback-oet-mmviq | EONIA | 2021-11-03 | f | EONIA lookback: 5
            50-rfr-euro-swaption-cleared-physical_with_met | SONIA | 2021-09-01 | f | type: swaption, position: short, expiry: 2021-09-30, length: 30Y, strike: 0.75%, notional: 1e7
            """)
    void anFpmlExampleHasTheCashFlowsOfTheTradeWrittenByHand(
            String name, RateIndex index, LocalDate today, String legs, String terms) {
        MadeUpMarket market = new MadeUpMarket(folder, index, today, false, 0, 1);
        Function<String, List<CashFlow>> flows = products -> {
            Scenario scenario = Inputs.read(market.scenario(MODEL + "products: " + products));
            Trade trade = scenario.trades().get(0);
            return scenario.environment().bookingOf(trade).orElseThrow().cashFlows(trade).stream()
                    .filter(flow -> flow.leg().startsWith(legs))
                    .toList();
        };
        assertThat(flows.apply(
                        "{file: '" + DATA.resolve("fpml/ird-ex" + name + ".xml") + "', ignore: observationCapRate}"))
                .isNotEmpty()
                .isEqualTo(flows.apply("{t: {" + terms.replace("EONIA ", EONIA_SWAP) + "}}"));
    }
}
