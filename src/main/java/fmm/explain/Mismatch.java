package fmm.explain;

import fmm.calibration.Fitting;
import fmm.check.Valuation;
import fmm.model.Model;
import fmm.trade.Booking;
import fmm.trade.Trade;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An outside price that failed, with all that ours rested on.
 *
 * @param allowed how far apart the two may be, in money
 * @param model fitted, if it is to be
 * @param booking null on a shared tenor
 * @param fitting null unless the trade has a fit of its own
 * @param challengers our price under each, by name
 */
public record Mismatch(
        double outside,
        Valuation reference,
        double allowed,
        Model model,
        @Nullable Booking booking,
        @Nullable Fitting fitting,
        Map<String, Double> challengers) {
    Trade trade() {
        return reference.subject().trade();
    }

    double ours() {
        return reference.price().value();
    }

    public double difference() {
        return outside - ours();
    }
}
