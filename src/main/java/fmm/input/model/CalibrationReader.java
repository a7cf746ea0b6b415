package fmm.input.model;

import fmm.calibration.Calibration;
import fmm.calibration.Calibrator;
import fmm.calibration.Fitting;
import fmm.engine.PricingRefusal;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.input.table.quote.QuoteRequest;
import fmm.market.Schedule;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.quote.MarketQuotes;
import fmm.quote.Strike;
import fmm.scenario.Environment;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code volatility} that is calibrated to quotes. */
final class CalibrationReader {
    /** What a shift that is to be fitted is until then, and stays for trades that have no use for one. */
    static final double UNFITTED_SHIFT = 0.05;

    /** Swaps and bonds are worth the same under any volatility. Unless all trades share one, they have this at this rate. */
    private static final double USUAL_MOVE = 0.01;

    private static final double USUAL_RATE = 0.04;

    private CalibrationReader() {}

    static boolean isCalibrated(Field volatility) {
        return volatility.isMapping()
                && Stream.of("calibrate", "quotes")
                        .anyMatch(key -> volatility.peek(key).isPresent());
    }

    static boolean fitsShift(Fields model) {
        return model.optional("shift")
                .filter(shift -> !shift.isList()
                        && !shift.isMapping()
                        && shift.node().toText().equalsIgnoreCase("calibrate"))
                .isPresent();
    }

    /** Empty if the model's volatility is stated. */
    static Optional<Calibrator> read(
            Fields model, Dynamics.Kind kind, @Nullable Schedule schedule, boolean booked, ReadContext context) {
        Field field = model.required("volatility");
        boolean fitsShift = fitsShift(model);
        if (!isCalibrated(field)) {
            if (fitsShift) {
                throw model.required("shift")
                        .refuseText(
                                "but the volatility is not calibrated",
                                "Use 'calibrate' under 'volatility' too, or give the shift a value.");
            }
            return Optional.empty();
        }
        Field named = Fields.variant(field, "a calibration", "calibrate", "calibrate", "quotes", "strike");
        Calibrator.Method method = named.choice(Calibrator.Method.class);
        if (method != Calibrator.Method.EACH_TRADE && booked) {
            throw field.refuse(
                    "is by rate, and each booked trade has rates of its own",
                    "Use 'calibrate: each-trade', or give the market a 'tenor'.");
        }
        if (method != Calibrator.Method.EACH_TRADE && kind == Dynamics.Kind.HULL_WHITE) {
            throw named.refuseText(
                    "which fits a volatility for each rate, and hull-white has only the short rate's",
                    "Use 'calibrate: each-trade'.");
        }
        Fields fields = switch (method) {
            case CAPLETS -> field.fields("a calibration to caplets", "calibrate", "quotes", "strike");
            case COTERMINAL -> field.fields("a calibration to co-terminal swaptions", "calibrate", "quotes");
            case MATRIX -> field.fields("a calibration to the matrix", "calibrate", "quotes");
            case EACH_TRADE -> field.fields("a calibration of each trade", "calibrate", "quotes", "fit-to");
        };
        Double strike = fields.optional("strike")
                .filter(given -> !given.text().equalsIgnoreCase("atm"))
                .map(Numbers::rate)
                .orElse(null);
        QuoteRequest.Purpose purpose = fitsShift || method == Calibrator.Method.EACH_TRADE
                ? QuoteRequest.Purpose.EVERYTHING
                : method == Calibrator.Method.CAPLETS
                        ? QuoteRequest.Purpose.CAPLETS
                        : QuoteRequest.Purpose.SWAPTIONS_AT_THE_MONEY;
        MarketQuotes quotes = QuotesReader.read(
                fields.required("quotes"),
                purpose,
                strike == null ? Strike.ATM : Strike.absolute(strike),
                schedule,
                context);
        if (fitsShift) {
            context.note("A shift tilts the smile and cannot bend it, so it cannot fit both wings.");
        }
        return Optional.of(new Calibrator(
                method,
                quotes,
                strike,
                fitsShift,
                fields.optional("fit-to", word -> word.choice(Calibrator.FitTo.class))
                        .orElse(Calibrator.FitTo.QUOTED),
                1));
    }

    /** What a model that is fitted to each trade has before that. */
    static Volatility unfitted(Dynamics dynamics) {
        return new Volatility.Constant(IntStream.rangeClosed(
                        1, dynamics.shifts().size())
                .mapToObj(k -> USUAL_MOVE
                        / (dynamics.isHullWhite()
                                ? 1
                                : dynamics.diffusion(k, USUAL_RATE - Math.min(0, dynamics.shift(k)))))
                .toList());
    }

    /** Fits a whole tenor by the formulas. Whatever needs an engine, and each trade's own fit, is left to the run. */
    static Environment.SharedTenor fit(Calibrator calibrator, Model model, Position position) {
        if (calibrator.fitsEachTrade()) {
            return new Environment.SharedTenor(model.with(unfitted(model.dynamics())), calibrator, null);
        }
        try {
            Calibration calibration = new Fitting(calibrator, model, null, null).solve();
            return new Environment.SharedTenor(calibration.model(), calibrator, calibration);
        } catch (PricingRefusal refusal) {
            throw new InputException(
                    position,
                    "the calibration to " + calibrator.quotes().set().files() + " fails: " + refusal.reason(),
                    refusal.remedy());
        }
    }
}
