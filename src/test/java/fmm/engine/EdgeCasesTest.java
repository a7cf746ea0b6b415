package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.model.Model;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each extreme, on every kind of option, in both engines. */
class EdgeCasesTest {
    private static final Engine MONTE_CARLO = Fixtures.sobol(65_536, 16, 1);
    private static final Engine PDE = Fixtures.autoPde(1e-3);

    private static List<Option> options(int start, double strike) {
        return Stream.of(Side.values())
                .flatMap(side -> Stream.<Option>of(
                        new Swaption(side, start, 3, strike),
                        new Bermudan(side, IntStream.range(start, 3).boxed().toList(), 3, strike),
                        new CapFloor(side, start, 3, strike, CapFloor.Looking.BACKWARD),
                        new CapFloor(side, start, 3, strike, CapFloor.Looking.FORWARD)))
                .toList();
    }

    /** On a flat curve without volatility every option is worth its swap or nothing. */
    @ParameterizedTest
    @CsvSource({"0, 1, 0.03", "0, 1, 0.04", "0, 0, 0.05", "1e-10, 1, 0.03", "1e-10, 1, 0.04", "1e-10, 0, 0.05"})
    void withoutVolatilityOptionsAreWorthTheirIntrinsicValue(double volatility, int start, double strike) {
        Model model = Fixtures.flat(3, 0.04, volatility, 0.5);
        double annuity = (Math.pow(1.04, -start) - Math.pow(1.04, -3)) / 0.04;
        for (Option option : options(start, strike)) {
            for (Engine engine : List.of(PDE, MONTE_CARLO)) {
                assertThat(Fixtures.price(engine, model, option).value())
                        .as("%s by %s", option, engine.describe())
                        .isNotNegative()
                        .isCloseTo(Math.max(0, option.side().sign() * annuity * (0.04 - strike)), within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "150% volatility, 1.5, 0.8, 1, 0.04",
        "correlation 1, 0.3, 1, 1, 0.04",
        "zero strike, 0.3, 0.5, 1, 0",
        "ten times the forward, 0.3, 0.5, 1, 0.4",
        "expiry today, 0.3, 0.5, 0, 0.035"
    })
    void theEnginesAgreeAtTheExtremes(String name, double volatility, double correlation, int start, double strike) {
        Model model = Fixtures.flat(3, 0.04, volatility, correlation);
        for (Option option : options(start, strike)) {
            Price pde = Fixtures.price(PDE, model, option);
            Price simulated = Fixtures.price(MONTE_CARLO, model, option);
            assertThat(List.of(pde.value(), simulated.value())).allMatch(value -> value >= 0);
            assertThat(pde.toleranceMet()).as("%s: %s", name, option).isTrue();
            if (simulated.sample().tooFewPaid()) {
                // No interval holds then; but the option is below its cap, whose formula is exact.
                Product cap = new CapFloor(option.side(), start, 3, strike, CapFloor.Looking.BACKWARD);
                assertThat(pde.value())
                        .isLessThanOrEqualTo(Fixtures.price(new ClosedFormEngine(), model, cap)
                                        .value()
                                + pde.error());
            } else {
                double slack = pde.error() + 2 * simulated.totalError() + 1e-15;
                assertThat(pde.value()).as("%s: %s", name, option).isCloseTo(simulated.value(), within(slack));
            }
        }
    }
}
