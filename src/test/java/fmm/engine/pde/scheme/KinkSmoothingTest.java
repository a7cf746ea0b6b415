package fmm.engine.pde.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.engine.analytic.OptionFormulas;
import fmm.numerics.Distributions;
import fmm.numerics.Rows;
import fmm.product.Side;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KinkSmoothingTest {
    /** Wherever the kink falls in its cell, and whichever way it faces, a sum over nodes gives Bachelier's integral. */
    @ParameterizedTest
    @CsvSource({"PAYER, 0", "PAYER, 0.07", "PAYER, 0.61", "RECEIVER, 0", "RECEIVER, 0.13", "RECEIVER, -1.19"})
    void sumsMatchIntegrals(Side side, double strike) {
        double[] nodes = Axis.centred(8, 80).nodes;
        double[] payoff = new double[nodes.length];
        KinkSmoothing.addPositivePart(
                Arrays.stream(nodes).map(x -> side.sign() * (x - strike)).toArray(), payoff);
        double sum = 0.2
                * Rows.dot(
                        payoff,
                        Arrays.stream(nodes).map(Distributions::normalDensity).toArray());
        assertThat(sum).isCloseTo(OptionFormulas.bachelier(side, 0, strike, 1), within(2e-7));
    }
}
