package fmm.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import fmm.Command;
import fmm.Inputs;
import fmm.market.Market;
import fmm.quote.Convention;
import fmm.quote.Cubes;
import fmm.run.ScenarioResult;
import fmm.trade.Trade;
import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** On the SOFR market of 19 March 2024 from Example 59 of the Open Source Risk Engine, in the folder that {@code fmm.cube} names. */
@EnabledIfSystemProperty(named = "fmm.cube", matches = ".+")
class PublicCubeTest {
    private static final Path DATA = Path.of(System.getProperty("fmm.cube", "")).toAbsolutePath();
    private static final Path QUOTES = DATA.resolve("ore_marketdata_sofr_vols_2024-03-19.csv");
    private static final String DYNAMICS =
            System.getProperty("fmm.dynamics", "dynamics: normal, correlation: {exponential: 0.05}");
    private static final Pattern NODE =
            Pattern.compile("SWAPTION/RATE_NVOL/USD/SOFR/(\\w+)/(\\w+)/(?:ATM|Smile/([^,]+)),(.+)");
    private static final int YEARS_OF_CURVE = 20;

    @TempDir
    private Path folder;

    private record Node(String expiry, String length, double offset, double volatility) {
        double end() {
            return years(expiry) + years(length);
        }
    }

    private static double years(String label) {
        return Period.parse("P" + label).toTotalMonths() / 12.0;
    }

    private static Stream<Node> nodes() {
        return NODE.matcher(Inputs.text(QUOTES))
                .results()
                .map(row -> new Node(
                        row.group(1),
                        row.group(2),
                        row.group(3) == null ? 0 : Double.parseDouble(row.group(3)),
                        Double.parseDouble(row.group(4))));
    }

    /** The PDE's prices must imply the quotes, by Bachelier's formula whatever the dynamics. */
    private void assertRepriced(
            String tenor, String calibrate, List<Node> nodes, Function<Node, String> terms, double percent) {
        String products = IntStream.range(0, nodes.size())
                .mapToObj(i -> "  n%s: {type: swaption, %s}\n".formatted(i, terms.apply(nodes.get(i))))
                .collect(Collectors.joining());
        ScenarioResult result = Cubes.run(Command.write(
                folder,
                "s.yaml",
                """
                format: 1
                name: cube
                market: {as-of: 2024-03-19, index: SOFR, %s curve: {file: '%s', column: USD-SOFR, holds: discount-factors}}
                model: {%s, volatility: {calibrate: %s, quotes: {file: '%s', holds: normal-volatilities, unit: decimal}}}
                engines: {pde: {method: pde}}
                products:
                """.formatted(tenor, DATA.resolve("ore_curves_usd_sofr_2024-03-19.csv"), DYNAMICS, calibrate, QUOTES)
                        + products));

        assertThat(result.scenario().origins().refusals())
                .allMatch(problem -> problem.cause().contains("take no rate below"));
        assertThat(result.valuations())
                .hasSizeGreaterThan(9 * nodes.size() / 10)
                .allSatisfy(valuation -> {
                    Trade trade = valuation.subject().trade();
                    Node node = nodes.get(Integer.parseInt(trade.name().substring(1)));
                    Market market =
                            result.scenario().environment().modelOf(trade).market();
                    assertThat(new Convention(true, 0)
                                    .volatility(
                                            market,
                                            trade.product(),
                                            valuation.price().value())
                                    .orElseThrow())
                            .as("%s", node)
                            .isCloseTo(node.volatility(), withinPercentage(percent));
                });
    }

    @Test
    void everyNodeWithinTwoDeviationsComesBackFromItsOwnFit() {
        List<Node> nodes = nodes().filter(node -> node.end() < YEARS_OF_CURVE
                        && Math.abs(node.offset()) <= 2 * node.volatility() * Math.sqrt(years(node.expiry())))
                .toList();

        assertThat(nodes).hasSize(754);
        assertRepriced(
                "",
                "each-trade",
                nodes,
                node -> "side: %s, expiry: %s, length: %s, strike: atm %s %s"
                        .formatted(
                                node.offset() < 0 ? "receiver" : "payer",
                                node.expiry(),
                                node.length(),
                                node.offset() < 0 ? "-" : "+",
                                Math.abs(node.offset())),
                0.3);
    }

    @Test
    void everyQuoteAtTheMoneyComesBackFromOneModel() {
        assumeFalse(DYNAMICS.contains("hull-white"));
        List<Node> nodes = nodes().filter(
                        node -> node.offset() == 0 && node.expiry().endsWith("Y") && node.end() <= YEARS_OF_CURVE)
                .toList();

        assertThat(nodes).hasSize(110);
        assertRepriced(
                "tenor: {every: 1Y, until: 20Y},",
                "matrix",
                nodes,
                node -> "expiry: %s, end: %sY, strike: atm".formatted(node.expiry(), Math.round(node.end())),
                1);
    }
}
