package fmm.scenario;

import fmm.trade.Trade;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where a book's trades were written, and why some are not in it. On a shared tenor one that cannot be read refuses its
 * whole scenario.
 *
 * @param positions by name
 */
public record TradeOrigins(Map<String, Position> positions, List<Problem> refusals, Labels labels) {
    public static final TradeOrigins NONE = new TradeOrigins(Map.of(), List.of(), new Labels());

    public Position of(Trade trade) {
        return Objects.requireNonNull(positions.get(trade.name()));
    }
}
