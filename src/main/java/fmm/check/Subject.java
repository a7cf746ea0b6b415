package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.external.ExternalEngine;
import fmm.trade.Trade;

/** One trade as one engine sees it. */
public record Subject(Trade trade, NamedEngine engine) {
    public Subject with(NamedEngine other) {
        return new Subject(trade, other);
    }

    /** False if the engine is limited to other products, or is a file of prices that lacks this trade. */
    public boolean hasPrice() {
        return engine.takes(trade)
                && (!(engine.engine() instanceof ExternalEngine external)
                        || external.trades().contains(trade.name()));
    }
}
