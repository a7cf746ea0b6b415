package fmm.input.model;

import fmm.calibration.Calibration;
import fmm.calibration.Target;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Covariance;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads {@code model}. */
public final class ModelReader {
    private static final double STEEPEST_DECAY = 10;
    /** A normal rate must stay this many standard deviations from where its period's bond has no price. */
    private static final double DEVIATIONS_FROM_POLE = 5;
    /** Beyond this standard deviation of a log rate, its mean rests on events too rare to compute. */
    private static final double WIDEST_LOG_DEVIATION = 10;

    private ModelReader() {}

    /** @param targets empty unless it was calibrated */
    public record Read(Model model, List<Target> targets) {}

    /** @param soFarSound whether the scenario has had no problem; otherwise a calibration would only add spurious ones */
    public static Read read(Field field, Market market, ReadContext context, BooleanSupplier soFarSound) {
        Optional<Field> named = field.peek("dynamics");
        Dynamics.Kind kind = named.map(word -> word.choice(Dynamics.Kind.class)).orElse(Dynamics.Kind.LOGNORMAL);
        Fields fields = fields(field, kind, "model", Stream.of("dynamics", "volatility", "correlation", "decay"));
        Tenor tenor = market.tenor();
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
        Supplier<Function<Model, Calibration>> volatility = fields.required("volatility", given -> {
            if (CalibrationReader.isCalibrated(given)) {
                return CalibrationReader.read(given, market, context);
            }
            Calibration stated = new Calibration(VolatilityReader.read(given, tenor), List.of(), List.of());
            return model -> stated;
        });
        double decay = fields.optional("decay", ModelReader::decayPower).orElse(1.0);
        Supplier<Correlation> correlation = fields.deferred(
                () -> tenor.periods() == 1 && fields.optional("correlation").isEmpty()
                        ? Correlation.constant(1, 1)
                        : CorrelationReader.read(fields.required("correlation"), tenor));
        Model still = new Model(
                market,
                dynamics.get(),
                new Volatility.Constant(Collections.nCopies(tenor.periods(), 0.0)),
                decay,
                correlation.get());
        if (CalibrationReader.isCalibrated(fields.required("volatility")) && !soFarSound.getAsBoolean()) {
            throw InputException.alreadyReported();
        }
        Calibration fitted = volatility.get().apply(still);
        Model model = still.with(fitted.volatility());
        requireComputable(model, fields.required("volatility"));
        return new Read(model, fitted.targets());
    }

    /** The given keys, and the one that this kind of dynamics adds. */
    static Fields fields(Field field, Dynamics.Kind kind, String owner, Stream<String> keys) {
        Stream<String> own = switch (kind) {
            case SHIFTED_LOGNORMAL -> Stream.of("shift");
            case CEV -> Stream.of("beta");
            default -> Stream.of();
        };
        return field.fields(
                "a " + Field.spelling(kind) + " " + owner,
                Stream.concat(keys, own).toArray(String[]::new));
    }

    static Dynamics dynamics(Dynamics.Kind kind, Fields fields, Tenor tenor) {
        int rates = tenor.periods();
        Dynamics dynamics = switch (kind) {
            case LOGNORMAL -> Dynamics.lognormal(rates);
            case NORMAL -> Dynamics.normal(rates);
            case SHIFTED_LOGNORMAL ->
                Dynamics.shiftedLognormal(Numbers.byRate(fields.required("shift"), rates, Numbers::rate));
            case CEV ->
                Dynamics.cev(Numbers.byRate(
                        fields.required("beta"),
                        rates,
                        beta -> Numbers.satisfying(beta, b -> b >= 0 && b <= 1, "from 0 to 1")));
        };
        for (int rate = 1; rate <= rates; rate++) {
            if (dynamics.shift(rate) * tenor.accrual(rate) >= 1) {
                throw fields.required("shift")
                        .refuse("lets R" + rate + " lose more than the principal in one period", "Use a smaller one.");
            }
        }
        return dynamics;
    }

    static void requireAboveFloors(Dynamics dynamics, Market market, Position position) {
        for (int rate = 1; rate <= market.tenor().periods(); rate++) {
            if (market.forward(rate) <= dynamics.floor(rate)) {
                throw new InputException(
                        position,
                        "R%s is %s today, but this %s model needs it above %s"
                                .formatted(
                                        rate,
                                        Figures.precise(market.forward(rate)),
                                        Field.spelling(dynamics.kind()),
                                        Figures.precise(dynamics.floor(rate))),
                        "Use normal dynamics, or shifted-lognormal ones with a shift that is large enough.");
            }
        }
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
        Dynamics dynamics = model.dynamics();
        for (int rate = 1; rate <= model.tenor().periods(); rate++) {
            double forward = model.market().forward(rate);
            double deviation = Math.sqrt(Covariance.variance(model, rate, rate));
            double pole = -1 / model.tenor().accrual(rate);
            if (dynamics.kind() == Dynamics.Kind.NORMAL) {
                if (forward - DEVIATIONS_FROM_POLE * deviation < pole) {
                    throw volatility.refuse(
                            "lets the normal rate R%s fall to %s, where bonds have no price"
                                    .formatted(rate, Figures.percent(pole)),
                            "A normal volatility is in units of the rate, like 0.8% or 80bp: check its unit.");
                }
            } else if (deviation * dynamics.diffusion(rate, forward) / (forward + dynamics.shift(rate))
                    > WIDEST_LOG_DEVIATION) {
                throw volatility.refuse(
                        "gives R" + rate + " a relative standard deviation above 1000% by its fixing",
                        "Check its size and unit.");
            }
        }
    }
}
