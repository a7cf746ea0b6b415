package fmm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CovarianceTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.5, 1, 2.5, 10})
    void decayLeavesAFractionOfTheOwnPeriodsVariance(double power) {
        Model flat = Fixtures.flat(3, 0.03, 0.2, 0.5);
        Model model = new Model(flat.market(), flat.dynamics(), flat.volatility(), power, flat.correlation());
        double[][] covariance = Covariance.of(model, 2, 3).between(0, 3);
        assertThat(covariance[0][0]).isCloseTo(0.04 * (1 + 1 / (2 * power + 1)), within(1e-12));
        assertThat(covariance[0][1]).isCloseTo(0.5 * 0.04 * (1 + 1 / (power + 1)), within(1e-12));
    }

    @Test
    void abcdVarianceMatchesItsAntiderivative() {
        Model flat = Fixtures.flat(6, 0.03, 0.2, 0.5);
        Model model =
                new Model(flat.market(), flat.dynamics(), new Volatility.Abcd(0.1, 0, 0.5, 0.2), 1, flat.correlation());
        double expected = 0.01 * (1 - Math.exp(-5)) + 2 * 0.1 * 0.2 * (1 - Math.exp(-2.5)) / 0.5 + 0.04 * 5;
        assertThat(Covariance.variance(model, 6, 5)).isCloseTo(expected, within(1e-13));
    }

    @Test
    void byPeriodVolatilityIsReadByCalendarPeriod() {
        Model flat = Fixtures.flat(3, 0.03, 0.2, 0.5);
        Volatility rows = new Volatility.ByPeriod(List.of(List.of(0.9), List.of(0.8, 0.7), List.of(0.1, 0.2, 0.3)));
        Model model = new Model(flat.market(), flat.dynamics(), rows, 1, flat.correlation());
        assertThat(Covariance.variance(model, 3, 3)).isCloseTo(0.01 + 0.04 + 0.09 / 3, within(1e-14));
    }
}
