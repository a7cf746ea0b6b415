package fmm.input.model;

import fmm.calibration.Calibrator;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.DatedMarket;
import fmm.market.Tenor;
import fmm.model.Dynamics;
import fmm.model.ModelTemplate;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the model of booked trades, and what a stress makes of it. */
public final class TemplateReader {
    private TemplateReader() {}

    public static Environment.OwnTenors read(Field field, DatedMarket market, ReadContext context) {
        Dynamics.Kind kind = ModelReader.kind(field);
        Fields fields = ModelReader.fields(field, kind);
        Supplier<Double> parameter = fields.deferred(() -> parameter(kind, fields));
        Supplier<Optional<Calibrator>> calibrator =
                fields.deferred(() -> CalibrationReader.read(fields, kind, market.today(), true, context));
        Supplier<Volatility> volatility = fields.required(
                "volatility",
                given -> CalibrationReader.isCalibrated(given)
                        ? unfitted(kind, parameter.get())
                        : volatility(given, kind, market));
        double decay = fields.optional("decay", ModelReader::decayPower).orElse(1.0);
        ModelTemplate.CorrelationForm correlation = kind == Dynamics.Kind.HULL_WHITE
                ? ModelTemplate.CorrelationForm.PERFECT
                : correlation(fields.required("correlation"));
        return new Environment.OwnTenors(
                market,
                new ModelTemplate(kind, parameter.get(), volatility.get(), 1, decay, correlation, null),
                calibrator.get().orElse(null));
    }

    private static Volatility unfitted(Dynamics.Kind kind, double parameter) {
        return CalibrationReader.unfitted(ModelTemplate.dynamics(kind, parameter, Tenor.of(List.of(0.0, 1.0))));
    }

    static Environment stressed(StressKeys keys, Environment.OwnTenors base) {
        Fields fields = keys.fields();
        ModelTemplate before = base.template();
        double parameter = keys.changesDynamics() ? parameter(keys.kind(), fields) : before.parameter();
        Calibrator calibrator = keys.calibrator();
        Optional<Volatility> given = calibrator != null
                ? Optional.of(unfitted(keys.kind(), parameter))
                : fields.optional("volatility").map(field -> volatility(field, keys.kind(), base.market()));
        boolean keepsLevels = given.isEmpty()
                && !keys.isHullWhite()
                && (keys.kind() != before.kind() || parameter != before.parameter());
        ModelTemplate template = new ModelTemplate(
                keys.kind(),
                parameter,
                given.orElse(before.volatility()),
                calibrator == null ? keys.volatilityScale() : 1,
                keys.decayPower(before.decayPower()),
                keys.isHullWhite()
                        ? ModelTemplate.CorrelationForm.PERFECT
                        : fields.optional("correlation")
                                .map(TemplateReader::correlation)
                                .orElse(before.correlation()),
                keepsLevels ? new ModelTemplate.Matched(before, base.market()) : null);
        Environment stressed =
                new Environment.OwnTenors(base.market().stressed(keys.parallel(), keys.twist()), template, calibrator);
        if (stressed.equals(base)) {
            throw keys.changesNothing();
        }
        return stressed;
    }

    private static double parameter(Dynamics.Kind kind, Fields fields) {
        return switch (kind) {
            case LOGNORMAL, NORMAL -> 0;
            case SHIFTED_LOGNORMAL ->
                CalibrationReader.fitsShift(fields)
                        ? CalibrationReader.UNFITTED_SHIFT
                        : Numbers.rate(Numbers.notByRate(fields.required("shift")));
            case CEV -> ModelReader.beta(Numbers.notByRate(fields.required("beta")));
            case HULL_WHITE -> ModelReader.meanReversion(fields.required("mean-reversion"));
        };
    }

    private static Volatility volatility(Field field, Dynamics.Kind kind, DatedMarket market) {
        if (field.isMapping() && field.peek("by-period").isPresent()) {
            throw field.refuse(
                    "is by rate, and each booked trade has rates of its own",
                    "Give a single value or 'abcd', or give the market a 'tenor'.");
        }
        if (kind == Dynamics.Kind.HULL_WHITE) {
            return new Volatility.Constant(List.of(ModelReader.shortRateVolatility(field)));
        }
        double horizon = market.today().time(market.curve().end());
        return VolatilityReader.read(Numbers.notByRate(field), Tenor.of(List.of(0.0, horizon, horizon + 1)));
    }

    /** A negative one holds on some tenors only. */
    private static ModelTemplate.CorrelationForm correlation(Field field) {
        Function<Field, Double> coefficient =
                given -> Numbers.satisfying(given, value -> value >= 0 && value <= 1, "from 0 to 1 for booked trades");
        if (!field.isMapping()) {
            return new ModelTemplate.CorrelationForm(null, coefficient.apply(Numbers.notByRate(field)));
        }
        Fields fields = field.fields("an exponential correlation", "exponential", "floor");
        return new ModelTemplate.CorrelationForm(
                Numbers.notNegative(fields.required("exponential")),
                fields.optional("floor").map(coefficient).orElse(0.0));
    }
}
