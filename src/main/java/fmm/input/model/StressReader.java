package fmm.input.model;

import fmm.calibration.Calibrator;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.market.MarketReader;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import java.util.stream.IntStream;

/** Reads one entry of {@code stresses}. */
public final class StressReader {
    private StressReader() {}

    /** @param baseIsReal false if the model was refused, and this one only stands in for it */
    public static Environment read(Field field, Environment base, boolean baseIsReal) {
        StressKeys keys = StressKeys.of(field, base, baseIsReal);
        return base instanceof Environment.SharedTenor shared
                ? stressed(keys, shared)
                : TemplateReader.stressed(keys, (Environment.OwnTenors) base);
    }

    private static Environment stressed(StressKeys keys, Environment.SharedTenor unstressed) {
        Model base = unstressed.model();
        Fields fields = keys.fields();
        Market market = shifted(keys, base.market());
        Tenor tenor = market.tenor();
        Dynamics dynamics = keys.changesDynamics() ? ModelReader.dynamics(keys.kind(), fields, tenor) : base.dynamics();
        ModelReader.requireAboveFloors(dynamics, market, keys.field().position());
        Calibrator calibrator = keys.calibrator();
        Volatility volatility = calibrator != null
                ? base.volatility()
                : fields.optional("volatility")
                        .map(given -> ModelReader.volatility(given, keys.kind(), tenor))
                        .orElseGet(() -> rescaled(keys, base, dynamics));
        Correlation correlation = keys.isHullWhite()
                ? Correlation.constant(tenor.periods(), 1)
                : fields.optional("correlation")
                        .map(given -> CorrelationReader.read(given, tenor))
                        .orElse(base.correlation());
        Model model = new Model(market, dynamics, volatility, keys.decayPower(base.decayPower()), correlation);
        if (model.with(base.correlation()).equals(base)
                && correlation.isSameAs(base.correlation())
                && (calibrator == null ? !unstressed.fitsEachTrade() : calibrator.equals(unstressed.calibrator()))) {
            throw keys.changesNothing();
        }
        Environment.SharedTenor stressed = calibrator == null
                ? new Environment.SharedTenor(model)
                : CalibrationReader.fit(calibrator, model, keys.field().position());
        ModelReader.requireComputable(stressed.model(), keys.field());
        return stressed;
    }

    /** A twist turns the curve about its middle: the last forward rises against the first by that much. */
    private static Market shifted(StressKeys keys, Market market) {
        Tenor tenor = market.tenor();
        double parallel = keys.parallel();
        double twist = keys.twist();
        double span = tenor.time(tenor.periods()) - tenor.time(1);
        Market moved = market.shifted(k ->
                parallel + (span == 0 ? 0 : twist * ((tenor.time(k) - tenor.time(1)) / span - 0.5)));
        MarketReader.requireBonds(moved, rate -> keys.fields().position());
        return moved;
    }

    /** Under other dynamics each rate keeps the absolute volatility that it has on the unstressed curve. */
    private static Volatility rescaled(StressKeys keys, Model base, Dynamics dynamics) {
        double scale = keys.volatilityScale();
        if (scale == 1 && dynamics.equals(base.dynamics())) {
            return base.volatility();
        }
        ModelReader.requireAboveFloors(dynamics, base.market(), keys.fields().position());
        return new Volatility.Scaled(
                base.volatility(),
                IntStream.rangeClosed(1, base.tenor().periods())
                        .mapToObj(k -> {
                            double forward = base.market().forward(k);
                            return scale * base.dynamics().diffusion(k, forward) / dynamics.diffusion(k, forward);
                        })
                        .toList());
    }
}
