package fmm.input.model;

import fmm.calibration.Calibrator;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.ModelLimits;
import fmm.model.Volatility;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.Collections;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads {@code model}. */
public final class ModelReader {
    private static final double STEEPEST_DECAY = 10;
    /** As a decimal, a larger short-rate volatility was likely meant in percent. */
    private static final double LARGEST_BARE_SHORT_RATE_VOLATILITY = 0.1;

    private static final double FASTEST_REVERSION = 1;

    private ModelReader() {}

    /** @param soFarSound whether the scenario has had no problem; otherwise a calibration would only add spurious ones */
    public static Environment.SharedTenor read(
            Field field, Market market, ReadContext context, BooleanSupplier soFarSound) {
        return read(field, market, context, soFarSound, context::note);
    }

    /** @param notes hears how it was calibrated */
    public static Environment.SharedTenor read(
            Field field, Market market, ReadContext context, BooleanSupplier soFarSound, Consumer<String> notes) {
        Optional<Field> named = field.peek("dynamics");
        Dynamics.Kind kind = kind(field);
        Fields fields = fields(field, kind);
        Tenor tenor = market.tenor();
        boolean hullWhite = kind == Dynamics.Kind.HULL_WHITE;
        Supplier<Dynamics> dynamics = fields.deferred(() -> {
            Dynamics read = dynamics(kind, fields, tenor);
            requireAboveFloors(
                    read,
                    market,
                    fields.optional("shift")
                            .or(() -> named)
                            .map(Field::position)
                            .orElse(fields.position()));
            return read;
        });
        Supplier<Optional<Calibrator>> calibrator =
                fields.deferred(() -> CalibrationReader.read(fields, kind, tenor.schedule(), false, context));
        Supplier<Volatility> volatility = fields.required(
                "volatility",
                given -> CalibrationReader.isCalibrated(given) ? constant(0, tenor) : volatility(given, kind, tenor));
        double decay = hullWhite
                ? 1
                : fields.optional("decay", ModelReader::decayPower).orElse(1.0);
        Supplier<Correlation> correlation = fields.deferred(() -> hullWhite
                        || (tenor.periods() == 1
                                && fields.optional("correlation").isEmpty())
                ? Correlation.constant(tenor.periods(), 1)
                : CorrelationReader.read(fields.required("correlation"), tenor));
        Model model = new Model(market, dynamics.get(), volatility.get(), decay, correlation.get());
        Field given = fields.required("volatility");
        if (calibrator.get().isPresent() && !soFarSound.getAsBoolean()) {
            throw InputException.alreadyReported();
        }
        Environment.SharedTenor read = calibrator
                .get()
                .map(each -> CalibrationReader.fit(
                        each, model, given.member("quotes").position()))
                .orElseGet(() -> new Environment.SharedTenor(model));
        Stream.ofNullable(read.calibration())
                .flatMap(fitted -> fitted.notes().stream())
                .forEach(notes);
        requireComputable(read.model(), given);
        return read;
    }

    static Volatility volatility(Field field, Dynamics.Kind kind, Tenor tenor) {
        return kind == Dynamics.Kind.HULL_WHITE
                ? constant(shortRateVolatility(field), tenor)
                : VolatilityReader.read(field, tenor);
    }

    private static Volatility constant(double level, Tenor tenor) {
        return new Volatility.Constant(Collections.nCopies(tenor.periods(), level));
    }

    static Dynamics.Kind kind(Field model) {
        return model.peek("dynamics")
                .map(word -> word.choice(Dynamics.Kind.class))
                .orElse(Dynamics.Kind.LOGNORMAL);
    }

    static Fields fields(Field model, Dynamics.Kind kind) {
        return fields(model, kind, "model", Stream.of("dynamics", "volatility", "correlation", "decay"));
    }

    static double shortRateVolatility(Field field) {
        if (field.isList() || field.isMapping()) {
            throw field.refuse(
                    "must be a single value under hull-white",
                    "Give the short rate's volatility, like 0.9%, or use 'calibrate: each-trade'.");
        }
        return Numbers.notNegative(field, LARGEST_BARE_SHORT_RATE_VOLATILITY);
    }

    static double meanReversion(Field field) {
        return Numbers.satisfying(
                field, speed -> Math.abs(speed) <= FASTEST_REVERSION, "from -1 to 1, like 3% or 0.03");
    }

    static double beta(Field field) {
        return Numbers.satisfying(field, b -> b >= 0 && b <= 1, "from 0 to 1");
    }

    /** The given keys, and the one that this kind of dynamics adds. */
    static Fields fields(Field field, Dynamics.Kind kind, String owner, Stream<String> keys) {
        Stream<String> own = switch (kind) {
            case SHIFTED_LOGNORMAL -> Stream.of("shift");
            case CEV -> Stream.of("beta");
            case HULL_WHITE -> Stream.of("mean-reversion");
            default -> Stream.of();
        };
        return field.fields(
                "a " + Field.spelling(kind) + " " + owner,
                Stream.concat(
                                keys.filter(
                                        key -> kind != Dynamics.Kind.HULL_WHITE || !key.matches("correlation|decay")),
                                own)
                        .toArray(String[]::new));
    }

    static Dynamics dynamics(Dynamics.Kind kind, Fields fields, Tenor tenor) {
        int rates = tenor.periods();
        Dynamics dynamics = switch (kind) {
            case LOGNORMAL -> Dynamics.lognormal(rates);
            case NORMAL -> Dynamics.normal(rates);
            case SHIFTED_LOGNORMAL ->
                Dynamics.shiftedLognormal(
                        CalibrationReader.fitsShift(fields)
                                ? Collections.nCopies(rates, CalibrationReader.UNFITTED_SHIFT)
                                : Numbers.byRate(fields.required("shift"), rates, Numbers::rate));
            case CEV -> Dynamics.cev(Numbers.byRate(fields.required("beta"), rates, ModelReader::beta));
            case HULL_WHITE -> Dynamics.hullWhite(tenor, meanReversion(fields.required("mean-reversion")));
        };
        ModelLimits.ofShift(dynamics, tenor).ifPresent(breach -> {
            throw fields.required("shift").refuse(breach.cause(), breach.remedy());
        });
        return dynamics;
    }

    static void requireAboveFloors(Dynamics dynamics, Market market, Position position) {
        ModelLimits.ofFloors(dynamics, market).ifPresent(breach -> {
            throw new InputException(position, breach.cause(), breach.remedy());
        });
    }

    static double decayPower(Field field) {
        if (!field.isMapping()) {
            if (!field.text().equalsIgnoreCase("linear")) {
                throw field.refuseText("which is not known", "Write linear or {power: p}.");
            }
            return 1;
        }
        return Numbers.satisfying(
                field.fields("a decay", "power").required("power"), p -> p >= 0 && p <= STEEPEST_DECAY, "from 0 to 10");
    }

    static void requireComputable(Model model, Field volatility) {
        ModelLimits.ofVolatility(model).ifPresent(breach -> {
            throw volatility.refuse(breach.cause(), breach.remedy());
        });
    }
}
