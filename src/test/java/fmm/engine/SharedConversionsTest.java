package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Fixtures;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Model;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.quote.Convention;
import fmm.report.Json;
import java.nio.file.Path;
import java.util.List;
import net.finmath.functions.AnalyticFormulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every price passes through before and after its engine, against finmath-lib's formulas. */
class SharedConversionsTest {
    private static final double P2 = 1 / 1.06 / 1.02;
    private static final double P3 = P2 / 1.05;
    private static final double ANNUITY = 0.5 * P2 + P3;
    private static final double SWAP_RATE = (1 / 1.06 - P3) / ANNUITY;

    private static final Model MODEL = Fixtures.flat(3, 0.03, 0.2, 0.5)
            .with(new Market(Tenor.of(List.of(0.0, 2.0, 2.5, 3.5)), List.of(0.03, 0.04, 0.05)));

    /** A calibration goes from quote to price and its check goes back, so a mistake would cancel. */
    @ParameterizedTest
    @CsvSource({"true, 0, 0.009", "false, 0, 0.25", "false, 0.02, 0.18"})
    void volatilitiesToPricesAndBack(boolean normal, double shift, double volatility) {
        Convention quoted = new Convention(normal, shift);
        double payer = ANNUITY * call(quoted, SWAP_RATE, volatility, 2);
        assertBothWays(quoted, new Swaption(Side.PAYER, 1, 3, 0.05), volatility, payer);
        assertBothWays(
                quoted, new Swaption(Side.RECEIVER, 1, 3, 0.05), volatility, payer + ANNUITY * (0.05 - SWAP_RATE));
        assertBothWays(
                quoted,
                new CapFloor(Side.PAYER, 1, 3, 0.05, CapFloor.Looking.FORWARD),
                volatility,
                0.5 * P2 * call(quoted, 0.04, volatility, 2) + P3 * call(quoted, 0.05, volatility, 2.5));
        assertBothWays(
                quoted,
                new CapFloor(Side.PAYER, 1, 3, 0.05, CapFloor.Looking.BACKWARD),
                volatility,
                0.5 * P2 * call(quoted, 0.04, volatility, 2 + 0.5 / 3)
                        + P3 * call(quoted, 0.05, volatility, 2.5 + 1.0 / 3));
    }

    private static double call(Convention quoted, double forward, double volatility, double years) {
        return quoted.normal()
                ? AnalyticFormulas.bachelierOptionValue(forward, volatility, years, 0.05, 1)
                : AnalyticFormulas.blackScholesGeneralizedOptionValue(
                        forward + quoted.shift(), volatility, years, 0.05 + quoted.shift(), 1);
    }

    private static void assertBothWays(Convention quoted, Product product, double volatility, double price) {
        assertThat(quoted.price(MODEL.market(), product, volatility)).isCloseTo(price, withinPercentage(1e-7));
        assertThat(quoted.volatility(MODEL.market(), product, price).orElseThrow())
                .isCloseTo(volatility, withinPercentage(1e-6));
    }

    @Test
    void theAtmStrikeTheNotionalAndAStressAsAFileGivesThem(@TempDir Path folder) {
        Path file = Command.write(folder, "s.yaml", """
                format: 1
                name: n
                market: {tenor: [0, 2Y, 30M, 42M], forwards: [3%, 4%, 5%]}
                model: {volatility: 20%, correlation: 0.5}
                products:
                  swap: {type: swap, side: receiver, start: 2Y, end: 42M, strike: 1.2 atm + 10bp, notional: 3e6}
                engines: {exact: {method: closed-form}}
                stresses: {up: {parallel: 1%}}
                """);
        JsonNode scenario =
                Json.tree(Command.run("price", file, "--json").out()).at("/scenarios/0");
        double strike = 1.2 * SWAP_RATE + 0.001;
        assertThat(scenario.at("/prices/0/value").asDouble())
                .isCloseTo(3e6 * ANNUITY * (strike - SWAP_RATE), withinPercentage(1e-9));
        assertThat(scenario.at("/stresses/0/prices/0/value").asDouble())
                .isCloseTo(
                        3e6 / 1.08 / 1.025 * (0.5 * (strike - 0.05) + (strike - 0.06) / 1.06), withinPercentage(1e-9));
    }
}
