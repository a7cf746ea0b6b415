package fmm.benchmark;

import fmm.model.Model;
import java.util.Arrays;
import net.finmath.exception.CalculationException;
import net.finmath.marketdata.model.curves.DiscountCurveFromForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurve;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.RandomVariableFromArrayFactory;
import net.finmath.montecarlo.interestrate.LIBORMonteCarloSimulationFromLIBORModel;
import net.finmath.montecarlo.interestrate.models.LIBORMarketModelFromCovarianceModel;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCorrelationModelThreeParameterExponentialDecay;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORCovarianceModelFromVolatilityAndCorrelation;
import net.finmath.montecarlo.interestrate.models.covariance.LIBORVolatilityModelFromGivenMatrix;
import net.finmath.montecarlo.interestrate.products.Swaption;
import net.finmath.montecarlo.process.EulerSchemeFromProcessModel;
import net.finmath.time.TimeDiscretization;
import net.finmath.time.TimeDiscretizationFromArray;

/** The paper's at-the-money five-rate swaption in finmath-lib's LIBOR market model, on one thread. */
final class FinmathPeer {
    private static final int RATES = 5;
    private static final double PERIOD = 0.25;
    /** A decay so fast that the correlation between different rates is its floor. */
    private static final double AT_ONCE = 1000;

    private FinmathPeer() {}

    static double price(Model model, int paths, int steps) {
        System.setProperty("net.finmath.montecarlo.process.ProcessEulerScheme.isUseMultiThreadding", "false");
        TimeDiscretization tenor = new TimeDiscretizationFromArray(0.0, RATES, PERIOD);
        TimeDiscretization times = new TimeDiscretizationFromArray(0.0, steps, PERIOD / steps);
        double[] starts = Arrays.copyOf(tenor.getAsDoubleArray(), RATES);
        double[] forwards = model.market().forwards().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        ForwardCurve curve =
                ForwardCurveInterpolation.createForwardCurveFromForwards("curve", starts, forwards, PERIOD);
        double[][] volatilities = new double[steps][RATES];
        for (double[] row : volatilities) {
            Arrays.setAll(row, k -> k == 0 ? 0 : model.decayedVolatility(k + 1, 1, 0));
        }
        var covariance = new LIBORCovarianceModelFromVolatilityAndCorrelation(
                times,
                tenor,
                new LIBORVolatilityModelFromGivenMatrix(times, tenor, volatilities),
                new LIBORCorrelationModelThreeParameterExponentialDecay(
                        times, tenor, RATES, AT_ONCE, model.correlation().between(1, 2), 0, false));
        double[] strikes = new double[RATES - 1];
        Arrays.fill(strikes, model.market().swapRate(1, RATES));
        try {
            var market = LIBORMarketModelFromCovarianceModel.of(
                    tenor,
                    null,
                    curve,
                    new DiscountCurveFromForwardCurve(curve),
                    new RandomVariableFromArrayFactory(),
                    covariance,
                    null,
                    null);
            var process = new EulerSchemeFromProcessModel(
                    market,
                    new BrownianMotionFromMersenneRandomNumbers(times, RATES, paths, 1),
                    EulerSchemeFromProcessModel.Scheme.EULER);
            return new Swaption(
                            PERIOD,
                            Arrays.copyOfRange(starts, 1, RATES),
                            Arrays.copyOfRange(tenor.getAsDoubleArray(), 2, RATES + 1),
                            strikes)
                    .getValue(new LIBORMonteCarloSimulationFromLIBORModel(process));
        } catch (CalculationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
