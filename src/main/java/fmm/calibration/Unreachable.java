package fmm.calibration;

import fmm.engine.PricingRefusal;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Option;
import fmm.quote.Target;
import java.util.ArrayList;
import java.util.List;

/** Collects the quotes that no volatility reaches, so that one refusal names them all. */
final class Unreachable {
    private static final int MOST_NAMED = 4;

    private final Model model;
    private final List<String> reasons = new ArrayList<>();
    private boolean belowFloor;

    Unreachable(Model model) {
        this.model = model;
    }

    /** @param why continues a sentence about the quote */
    void add(Target target, String why) {
        reasons.add(target.withQuote() + ", " + why);
    }

    void addBeyondDynamics(Target target) {
        Option product = target.product();
        double floor = model.dynamics().floor(product.end());
        boolean below = model.market().breakEven(product.start(), product.end(), product.strike()) <= floor;
        belowFloor |= below;
        add(
                target,
                below
                        ? "as these dynamics take no rate below " + Figures.percent(floor)
                        : "which is more than these dynamics can give");
    }

    /** @param otherRemedy to end a sentence with */
    void throwIfAny(String otherRemedy) {
        if (!reasons.isEmpty()) {
            throw new PricingRefusal(
                    "no volatility reaches the quote of "
                            + String.join("; nor that of ", reasons.subList(0, Math.min(MOST_NAMED, reasons.size())))
                            + (reasons.size() > MOST_NAMED
                                    ? "; nor " + Figures.count(reasons.size() - (long) MOST_NAMED, "other")
                                    : ""),
                    belowFloor
                            ? "Use normal or hull-white dynamics, or shifted-lognormal ones with a shift that is large enough."
                            : "Check those quotes, their neighbours and their unit" + otherRemedy + ".");
        }
    }
}
