package fmm.explain;

import fmm.market.Market;
import fmm.product.Product;
import fmm.quote.MarketQuotes;
import fmm.trade.Booking;
import fmm.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * What one price rests on, beside the model's parameters.
 *
 * @param booking null on a shared tenor
 * @param quotes null unless the price is to give back the trade's own
 */
record SetUp(
        Trade trade,
        Market market,
        @Nullable Booking booking,
        @Nullable MarketQuotes quotes) {
    SetUp with(Booking other) {
        Trade rebooked = other.trade(trade.name(), trade.notional(), trade.side(), atTheMoney -> trade.strike());
        return new SetUp(rebooked, other.periods(), other, quotes);
    }

    SetUp with(Product product) {
        return new SetUp(
                new Trade(trade.name(), product, trade.notional(), trade.contract(), trade.decided()),
                market,
                booking,
                quotes);
    }

    SetUp with(MarketQuotes other) {
        return new SetUp(trade, market, booking, other);
    }

    SetUp withRatesRaisedBy(double amount) {
        return booking == null
                ? new SetUp(trade, market.shifted(rate -> amount), null, quotes)
                : with(booking.with(booking.market().bumped(null, amount)));
    }
}
