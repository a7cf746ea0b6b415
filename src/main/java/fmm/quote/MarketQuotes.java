package fmm.quote;

import fmm.engine.PricingRefusal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A set of quotes as a stress or a bump has moved them.
 *
 * @param meanReversion of the Hull-White model that carries a quote from its own instrument to a booked trade; null if the trade
 *     takes the quoted volatility for that of its own rate
 */
public record MarketQuotes(
        QuoteSet set, QuoteMove move, @Nullable Double meanReversion) {
    public MarketQuotes(QuoteSet set) {
        this(set, QuoteMove.NONE, null);
    }

    public MarketQuotes carriedUnder(@Nullable Double reversion) {
        return new MarketQuotes(set, move, reversion);
    }

    public MarketQuotes with(QuoteSet other) {
        return new MarketQuotes(other, move, meanReversion);
    }

    public Convention convention() {
        return set.convention();
    }

    public MarketQuotes with(QuoteMove other) {
        return new MarketQuotes(set, other, meanReversion);
    }

    public MarketQuotes plus(double amount) {
        return with(move.plus(amount));
    }

    /** The size of a usual quote, over which prices bend appreciably. */
    public double scale() {
        return convention().normal() ? 0.005 : 0.1;
    }

    /**
     * What the quotes as read give, after the move.
     *
     * @param name of the instrument
     * @throws PricingRefusal if no volatility is left
     */
    public Interpolated moved(Interpolated read, Supplier<String> name) {
        double volatility = move.applyTo(read.volatility());
        if (!(volatility > 0)) {
            throw new PricingRefusal(
                    "the quote of the " + name.get() + " comes to "
                            + convention().show(volatility),
                    "Check the quotes around it, and any move of them.");
        }
        return read.withVolatility(volatility);
    }
}
