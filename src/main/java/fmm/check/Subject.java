package fmm.check;

import fmm.engine.NamedEngine;
import fmm.product.Trade;

/** One trade as one engine sees it. */
public record Subject(Trade trade, NamedEngine engine) {
    public Subject with(NamedEngine other) {
        return new Subject(trade, other);
    }
}
