package fmm.input.model;

import fmm.calibration.Calibrator;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.model.Dynamics;
import fmm.quote.QuoteMove;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one stress, which depend on the dynamics that it leads to.
 *
 * @param changesDynamics whether it gives the kind or its parameter
 * @param calibrator null unless the stressed model is fitted again
 */
record StressKeys(
        Field field,
        Fields fields,
        Dynamics.Kind kind,
        boolean changesDynamics,
        @Nullable Calibrator calibrator) {
    private static final List<String> COMMON = List.of(
            "parallel",
            "twist",
            "scale-volatility",
            "volatility",
            "correlation",
            "decay",
            "dynamics",
            "scale-quotes",
            "shift-quotes",
            "recalibrate");

    /** As a decimal, a larger move of the quotes was likely meant in another unit. */
    private static final double LARGEST_BARE_MOVE = 0.09;

    private static final List<String> PARAMETERS = List.of("shift", "beta", "mean-reversion");
    private static final List<String> ALL =
            Stream.concat(COMMON.stream(), PARAMETERS.stream()).toList();

    /** @param baseIsReal false if the model was refused, and the one of this kind only stands in for it */
    static StressKeys of(Field field, Environment unstressed, boolean baseIsReal) {
        Dynamics.Kind base = unstressed.dynamics();
        boolean changesDynamics = Stream.concat(Stream.of("dynamics"), PARAMETERS.stream())
                .anyMatch(key -> field.peek(key).isPresent());
        Dynamics.Kind kind = field.peek("dynamics")
                .map(word -> word.choice(Dynamics.Kind.class))
                .orElse(base);
        Fields fields = baseIsReal && (changesDynamics || kind == Dynamics.Kind.HULL_WHITE)
                ? ModelReader.fields(field, kind, "stress", COMMON.stream())
                : field.fields("a stress", ALL.toArray(String[]::new));
        if (!baseIsReal) {
            throw InputException.alreadyReported();
        }
        fields.forbidBoth("volatility", "scale-volatility");
        Calibrator calibrator = calibrator(fields, unstressed, kind, changesDynamics);
        if (kind != base && (kind == Dynamics.Kind.HULL_WHITE || base == Dynamics.Kind.HULL_WHITE)) {
            // The short rate's volatility is no forward rate's, and it comes with no correlation.
            if (calibrator == null) {
                fields.required("volatility");
            }
            fields.required(base == Dynamics.Kind.HULL_WHITE ? "correlation" : "mean-reversion");
        }
        Calibrator before = unstressed.calibrator();
        if (calibrator == null && !changesDynamics && before != null && before.fitsEachTrade() && before.fitsShift()) {
            // Without the trades' own fits there is no shift to keep.
            fields.required("shift");
        }
        return new StressKeys(field, fields, kind, changesDynamics, calibrator);
    }

    /** A model that is fitted to each trade is always fitted again; one on a whole tenor if the stress says so, or moves the quotes. */
    private static @Nullable Calibrator calibrator(
            Fields fields, Environment unstressed, Dynamics.Kind kind, boolean changesDynamics) {
        Optional<Field> asking = Stream.of("scale-quotes", "shift-quotes")
                .flatMap(key -> fields.optional(key).stream())
                .findFirst()
                .or(() -> fields.optional("recalibrate").filter(Field::flag))
                .or(() -> fields.optional("shift").filter(shift -> CalibrationReader.fitsShift(fields)));
        Optional<Field> stated = fields.optional("volatility");
        Calibrator before = unstressed.calibrator();
        if (asking.isPresent() && (before == null || stated.isPresent())) {
            throw asking.get()
                    .refuse(
                            before == null ? "needs a calibrated model" : "cannot go with 'volatility'",
                            before == null
                                    ? "Use 'calibrate' under the model's 'volatility', or 'scale-volatility' here."
                                    : "Keep one of the two.");
        }
        if (before == null || stated.isPresent() || (asking.isEmpty() && !before.fitsEachTrade())) {
            return null;
        }
        fields.optional("recalibrate").filter(flag -> !flag.flag()).ifPresent(flag -> {
            throw flag.refuseText(
                    "but "
                            + (asking.isPresent()
                                    ? "'" + asking.get().name() + "' needs the model fitted again"
                                    : "each trade is always fitted to the stressed market"),
                    "Leave it out.");
        });
        if (kind == Dynamics.Kind.HULL_WHITE && !before.fitsEachTrade()) {
            throw fields.required("dynamics")
                    .refuseText(
                            "which can only be fitted to each trade",
                            "Give it a 'volatility', or make it a challenger.");
        }
        if (CalibrationReader.fitsShift(fields) && !before.fitsShift() && !before.fitsEachTrade()) {
            throw fields.required("shift")
                    .refuseText("but the model's own calibration read no smile", "Make this a challenger.");
        }
        QuoteMove move = new QuoteMove(
                factor(fields, "scale-quotes"),
                fields.optional("shift-quotes")
                        .map(amount -> Numbers.withPlausibleSize(amount, LARGEST_BARE_MOVE))
                        .orElse(0.0));
        return before.stressed(
                move,
                factor(fields, "scale-volatility"),
                changesDynamics ? CalibrationReader.fitsShift(fields) : before.fitsShift());
    }

    private static double factor(Fields fields, String key) {
        return fields.optional(key)
                .map(factor -> Numbers.satisfying(
                        factor, f -> f > 0 && f <= 100, "a factor above 0 and up to 100, such as 1.5"))
                .orElse(1.0);
    }

    boolean isHullWhite() {
        return kind == Dynamics.Kind.HULL_WHITE;
    }

    double parallel() {
        return fields.optional("parallel").map(Numbers::rate).orElse(0.0);
    }

    double twist() {
        return fields.optional("twist").map(Numbers::rate).orElse(0.0);
    }

    double volatilityScale() {
        return factor(fields, "scale-volatility");
    }

    double decayPower(double base) {
        return isHullWhite()
                ? 1
                : fields.optional("decay").map(ModelReader::decayPower).orElse(base);
    }

    InputException changesNothing() {
        return field.refuse("changes nothing", "Give it one or more of: " + String.join(", ", ALL) + ".");
    }
}
