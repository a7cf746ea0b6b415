package fmm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fmm.Fixtures;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swap;
import fmm.product.Swaption;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.finmath.functions.AnalyticFormulas;
import net.finmath.functions.NormalDistribution;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A mistake in code that the engines share leaves them in agreement. So each is held here to a value that no code of
 * fmm's has touched.
 */
class SharedPiecesTest {
    /** The accruals differ from the periods' lengths, so that taking one for the other shows. */
    private static final Market MARKET = new Market(
            new Tenor(List.of(0.0, 1.0, 1.5, 2.5), List.of(1.02, 0.52, 1.04), null), List.of(0.03, 0.04, 0.05));

    private static final double P1 = 1 / (1 + 1.02 * 0.03);
    private static final double P2 = P1 / (1 + 0.52 * 0.04);
    private static final double P3 = P2 / (1 + 1.04 * 0.05);

    private static final Engine EXACT = new ClosedFormEngine();
    private static final Engine PDE = Fixtures.autoPde(1e-4);
    private static final Engine SIMULATION = Fixtures.sobol(1 << 16, 8, 1);

    private static final double STRIKE = 0.055;
    private static final CapFloor CAPLET = new CapFloor(Side.PAYER, 2, 3, STRIKE, CapFloor.Looking.BACKWARD);

    /** The last rate's years at full volatility: to its period's start, and a third of the period. */
    private static final double YEARS = 1.5 + 1.0 / 3;

    private static Model model(Dynamics dynamics, double volatility) {
        return model(dynamics, new Volatility.Constant(List.of(volatility / 2, 0.8 * volatility, volatility)), 1);
    }

    private static Model model(Dynamics dynamics, Volatility volatility, double decayPower) {
        return new Model(MARKET, dynamics, volatility, decayPower, Correlation.constant(3, 0.6));
    }

    private static double caplet(double forward, double strike, double variance) {
        return AnalyticFormulas.blackScholesGeneralizedOptionValue(forward, Math.sqrt(variance), 1, strike, 1.04 * P3);
    }

    private static void assertPrices(Model model, Product product, double expected) {
        for (Engine engine : List.of(EXACT, PDE, SIMULATION)) {
            assertThat(Fixtures.price(engine, model, product).value())
                    .as(engine.method())
                    .isCloseTo(expected, withinPercentage(engine.equals(SIMULATION) ? 0.3 : 0.03));
        }
    }

    @Test
    void discountFactorsAccrualsAndASwapsSign() {
        Model model = model(Dynamics.lognormal(3), 0.3);
        double payer = P1 - P3 - 0.02 * (0.52 * P2 + 1.04 * P3);
        assertPrices(model, new Bond(3), P3);
        assertPrices(model, new Swap(Side.PAYER, 1, 3, 0.02), payer);
        assertPrices(model, new Swap(Side.RECEIVER, 1, 3, 0.02), -payer);
    }

    @ParameterizedTest
    @CsvSource({"PAYER, BACKWARD", "PAYER, FORWARD", "RECEIVER, BACKWARD", "RECEIVER, FORWARD"})
    void aCapsFixingDateAndAnOptionsSign(Side side, CapFloor.Looking looking) {
        double call = caplet(0.05, STRIKE, 0.09 * (looking == CapFloor.Looking.BACKWARD ? YEARS : 1.5));
        assertPrices(
                model(Dynamics.lognormal(3), 0.3),
                new CapFloor(side, 2, 3, STRIKE, looking),
                side == Side.PAYER ? call : call + 1.04 * P3 * (STRIKE - 0.05));
    }

    @ParameterizedTest
    @CsvSource({"0.5", "1", "2"})
    void theVarianceWithItsDecay(double power) {
        Volatility byPeriod = new Volatility.ByPeriod(List.of(List.of(0.1), List.of(0.1, 0.2), List.of(0.2, 0.4, 0.3)));
        assertPrices(
                model(Dynamics.lognormal(3), byPeriod, power),
                CAPLET,
                caplet(0.05, STRIKE, 0.04 + 0.16 * 0.5 + 0.09 / (2 * power + 1)));

        DoubleUnaryOperator abcd = left -> (0.1 + 0.3 * left) * Math.exp(-0.9 * left) + 0.15;
        double before =
                new SimpsonIntegrator().integrate(100_000, left -> Math.pow(abcd.applyAsDouble(left), 2), 0, 1.5);
        assertPrices(
                model(Dynamics.lognormal(3), new Volatility.Abcd(0.1, 0.3, 0.9, 0.15), power),
                CAPLET,
                caplet(0.05, STRIKE, before + 0.25 * 0.25 / (2 * power + 1)));
    }

    @Test
    void eachRatesShiftAndElasticity() {
        assertPrices(
                model(Dynamics.shiftedLognormal(List.of(0.01, 0.02, 0.03)), 0.2),
                CAPLET,
                caplet(0.08, STRIKE + 0.03, 0.04 * YEARS));
        assertPrices(
                model(Dynamics.normal(3), 0.01),
                CAPLET,
                AnalyticFormulas.bachelierOptionValue(0.05, 0.01, YEARS, STRIKE, 1.04 * P3));
        // Hagan and Woodward's expansion at the money, for a beta of a half.
        double local = 0.04 / Math.sqrt(0.05);
        double black = local * (1 + 0.25 * local * local * YEARS / 24);
        assertPrices(
                model(Dynamics.cev(List.of(0.7, 0.6, 0.5)), 0.04),
                CAPLET.with(Side.PAYER, 0.05),
                caplet(0.05, 0.05, black * black * YEARS));
    }

    @ParameterizedTest
    @CsvSource({"DELTA, 1", "DELTA, 3", "DELTA, 0", "VEGA, 3", "VEGA, 0"})
    void theBumps(Sensitivity.Kind kind, int rate) {
        double price = caplet(0.05, STRIKE, 0.09 * YEARS);
        double deviation = 0.3 * Math.sqrt(YEARS);
        double d1 = Math.log(0.05 / STRIKE) / deviation + deviation / 2;
        double[] deltas = {
            0,
            -price * 1.02 * P1,
            -price * 0.52 * P2 / P1,
            -price * 1.04 * P3 / P2 + 1.04 * P3 * NormalDistribution.cumulativeDistribution(d1)
        };
        deltas[Sensitivity.ALL_RATES] = deltas[1] + deltas[2] + deltas[3];
        double vega = 1.04 * P3 * 0.05 * NormalDistribution.density(d1) * Math.sqrt(YEARS);
        for (Engine engine : List.of(EXACT, PDE, SIMULATION)) {
            List<Price> found = engine.sensitivity(
                    model(Dynamics.lognormal(3), 0.3),
                    List.of(CAPLET),
                    new Sensitivity(kind, rate),
                    Fixtures.EXECUTION);
            assertThat(found.get(0).value())
                    .as(engine.method())
                    .isCloseTo(
                            kind == Sensitivity.Kind.DELTA ? deltas[rate] : vega,
                            withinPercentage(engine.equals(SIMULATION) ? 1 : 0.1));
        }
    }

    /** With next to no volatility, the best date is known today: here the second, as R2 is below the strike. */
    @Test
    void aBermudansDates() {
        Model model = model(Dynamics.lognormal(3), 1e-3);
        for (Engine engine : List.of(PDE, SIMULATION)) {
            assertThat(Fixtures.price(engine, model, new Bermudan(Side.PAYER, List.of(1, 2), 3, 0.045))
                            .value())
                    .as(engine.method())
                    .isCloseTo(1.04 * P3 * 0.005, withinPercentage(0.1));
        }
    }

    /** Rates and volatilities are high, so that the ratio in the drift is far from the rate itself. */
    @Test
    void theCorrelationItsFactorsAndTheDriftsRatio() {
        Tenor tenor = Tenor.of(List.of(0.0, 2.0, 3.0, 4.0, 5.0));
        Model model = new Model(
                new Market(tenor, Collections.nCopies(4, 0.3)),
                Dynamics.lognormal(4),
                new Volatility.Constant(Collections.nCopies(4, 0.35)),
                1,
                Correlation.exponential(tenor, 0.5, 0.2));
        double expected = swaptionUnderTheLastBond(0.3, 0.35);
        for (Engine engine : List.of(PDE, SIMULATION)) {
            assertThat(Fixtures.price(engine, model, new Swaption(Side.RECEIVER, 1, 4, 0.3))
                            .value())
                    .as(engine.method())
                    .isCloseTo(expected, withinPercentage(0.2));
        }
    }

    /** A receiver's 2Y x 3Y at the money, simulated under the measure of the bond that matures with the swap. */
    private static double swaptionUnderTheLastBond(double forward, double volatility) {
        int steps = 6;
        int paths = 1 << 16;
        double variance = volatility * volatility * 2 / steps;
        double[][] correlation = new double[3][3];
        for (int i = 0; i < 9; i++) {
            correlation[i / 3][i % 3] = 0.2 + 0.8 * Math.exp(-0.5 * Math.abs(i / 3 - i % 3));
        }
        RealMatrix root = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation)).getL();
        SobolSequenceGenerator points = new SobolSequenceGenerator(3 * steps);
        double sum = 0;
        for (int path = 0; path < paths; path++) {
            double[] point = points.nextVector();
            double[] rates = {forward, forward, forward};
            for (int step = 0; step < steps; step++) {
                double[] normals = new double[3];
                for (int k = 0; k < 3; k++) {
                    normals[k] = NormalDistribution.inverseCumulativeDistribution(point[3 * step + k] + 0.5 / paths);
                }
                double[] noise = root.operate(normals);
                double[] before = rates.clone();
                // A rate's drift depends on later rates alone, so it can be averaged over both ends of the step.
                for (int k = 2; k >= 0; k--) {
                    double drift = -0.5;
                    for (int l = k + 1; l < 3; l++) {
                        drift -= correlation[k][l] * (before[l] / (1 + before[l]) + rates[l] / (1 + rates[l])) / 2;
                    }
                    rates[k] *= Math.exp(drift * variance + Math.sqrt(variance) * noise[k]);
                }
            }
            double swap = 0;
            for (double rate : rates) {
                swap = swap * (1 + rate) + forward - rate;
            }
            sum += Math.max(swap, 0);
        }
        return sum / paths / (1 + 2 * forward) / Math.pow(1 + forward, 3);
    }
}
