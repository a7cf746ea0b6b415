package fmm.input.table.curve;

import fmm.input.caption.Premises;
import fmm.input.caption.Topic;
import fmm.market.Schedule;

/** What a market does with a curve. */
public enum CurveRole {
    PROJECTION("curve"),
    DISCOUNT("discount curve");

    private final String title;

    CurveRole(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Collateral may earn another rate of the same currency. */
    Premises on(Schedule market) {
        return this == DISCOUNT ? Premises.on(market).whatever(Topic.INDEX) : Premises.on(market);
    }
}
