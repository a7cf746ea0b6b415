package fmm.run;

import fmm.calibration.Calibration;
import fmm.calibration.Calibrator;
import fmm.calibration.Fitting;
import fmm.check.Check;
import fmm.check.Request;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.NamedEngine;
import fmm.engine.QuoteSlope;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.numerics.Lazy;
import fmm.quote.MarketFormulaEngine;
import fmm.run.job.Calibrations;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.scenario.Variant;
import fmm.trade.Booking;
import fmm.trade.Trade;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some trades under one model, with what is reported and checked there. Trades on a shared tenor make one case, and each
 * that is booked or has a fit of its own another; and then again under each stress and challenger.
 *
 * @param variant null for the scenario's own market and model
 * @param own null unless it is one trade's
 * @param fitted null until the model is calibrated, if ever
 */
record ModelCase(
        Model model,
        @Nullable Variant variant,
        @Nullable Own own,
        @Nullable Fitted fitted,
        List<Trade> trades,
        Wanted wanted) {
    /**
     * @param position where the trade was written
     * @param booking null on a shared tenor
     * @param fitting null unless it gets a fit of its own
     */
    record Own(
            Position position,
            @Nullable Booking booking,
            @Nullable Fitting fitting) {}

    record Fitted(Calibration calibration, Supplier<QuoteSlope> slope) {
        static @Nullable Fitted of(@Nullable Calibration calibration) {
            return calibration == null ? null : new Fitted(calibration, Lazy.of(calibration::slope));
        }
    }

    /**
     * @param spanning the checks that read this case's prices, and are judged in another
     * @param europeans of the Bermudans, to set their prices against
     */
    record Wanted(
            List<Sensitivity> sensitivities,
            List<Located<Check>> checks,
            List<Located<Check>> spanning,
            List<Request> europeans) {}

    List<Sensitivity> sensitivities() {
        return wanted.sensitivities();
    }

    List<Located<Check>> checks() {
        return wanted.checks();
    }

    @Nullable
    Booking booking() {
        return own == null ? null : own.booking();
    }

    @Nullable
    Fitting fitting() {
        return own == null ? null : own.fitting();
    }

    Variant.@Nullable Label label() {
        return variant == null ? null : variant.label();
    }

    boolean isPricedBy(NamedEngine engine, Trade trade) {
        return engine.takes(trade) && (variant == null || variant.isPricedBy(engine, trade));
    }

    /** With the trade's own fit done, if it is to have one. */
    ModelCase calibrated(Calibrations calibrations, Execution execution) {
        Fitting fitting = fitting();
        if (fitting == null) {
            return this;
        }
        Calibration calibration = RefusalSite.cannotFit(this).get(() -> calibrations.of(fitting, naming(execution)));
        return new ModelCase(calibration.model(), variant, own, Fitted.of(calibration), trades, wanted);
    }

    /** As it is to price in this case. */
    Engine engine(Engine engine, @Nullable Booking booking) {
        Calibrator calibrator = variant == null ? null : variant.environment().calibrator();
        Engine moved = engine instanceof MarketFormulaEngine formula && calibrator != null
                ? formula.with(calibrator.quotes().move())
                : engine;
        return booking == null ? moved : moved.seeing(booking);
    }

    /** With what an engine needs to know of the trade's dates or of the calibration. */
    Sensitivity resolve(Sensitivity sensitivity, @Nullable Booking booking) {
        boolean toQuotes = sensitivity.kind() == Sensitivity.Kind.QUOTE_VEGA
                || (sensitivity.kind() == Sensitivity.Kind.VEGA
                        && sensitivity.rate() == Sensitivity.ALL_RATES
                        && own != null);
        if (toQuotes && fitted != null) {
            return sensitivity.along(fitted.slope().get());
        }
        return booking == null ? sensitivity : sensitivity.of(booking);
    }

    /** Where a refusal is reported that on a shared tenor is about this part of the scenario. */
    Position siteOf(Located<?> part) {
        return own == null ? part.position() : own.position();
    }

    /** So that progress says which trade it is of. */
    Execution naming(Execution execution) {
        return own == null ? execution : execution.doing(trades.get(0).name());
    }

    /** To end a sentence with. */
    String under() {
        return variant == null ? "" : " under " + variant.label().words();
    }
}
