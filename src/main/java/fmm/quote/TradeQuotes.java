package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.trade.Booking;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the market's volatilities for one trade at its own strike. Its methods throw a {@link PricingRefusal} that names a
 * quote that is missing.
 *
 * @param booking null on a shared tenor
 */
public record TradeQuotes(
        MarketQuotes quotes, Market market, @Nullable Booking booking) {
    /** How the findings start that are about arbitrage. */
    public static final String ARBITRAGE = "The quotes admit ";

    /** A European itself, a Bermudan's co-terminals or a cap's caplets, in their order and as far as they can still come out either way. */
    public List<Target> targets(Option option) {
        return targets(option, lookup(null));
    }

    /** What a reviewer should know of the quotes that an option rests on, each as a sentence without its full stop. */
    public Set<String> findings(Option option) {
        Set<String> found = new LinkedHashSet<>();
        targets(option, lookup(found::add));
        return found;
    }

    /**
     * What it does to a price that an option takes the quoted volatility for that of its own rate. Both are per unit notional.
     *
     * @param price of a European or a cap; of a Bermudan's best European
     * @param excess over the price when Hull-White, without mean reversion, carries the quotes over; NaN if it cannot
     * @param mixesRates whether the volatility of its rate also rests on how the quoted rates move together
     */
    public record Lending(double price, double excess, boolean mixesRates) {}

    /** Whether what is left of it is like the quoted instruments, so that their volatility is its own. */
    public boolean isAsQuoted(Option option) {
        QuoteLookup lookup = lookup(null);
        List<Option> open = openParts(option);
        return booking == null
                || open.isEmpty()
                || (option instanceof CapFloor cap
                        ? CapletQuotes.isAsQuoted(cap, lookup)
                        : open.stream().allMatch(part -> SwaptionQuote.isAsQuoted(part, lookup)));
    }

    /** Empty if the option is like the quoted instruments. */
    public Optional<Lending> lending(Option option) {
        if (booking == null || isAsQuoted(option)) {
            return Optional.empty();
        }
        double lent = new QuotedOption(option, targets(option)).price(market);
        double carried;
        try {
            carried = new QuotedOption(
                            option, new TradeQuotes(quotes.carriedUnder(0.0), market, booking).targets(option))
                    .price(market);
        } catch (PricingRefusal beyondHullWhite) {
            carried = Double.NaN;
        }
        return Optional.of(new Lending(
                lent,
                lent - carried,
                !(option instanceof CapFloor)
                        && SwaptionQuote.mixesRates(openParts(option).get(0), market, booking)));
    }

    /** Whether those depend on its strike. */
    public boolean hasSmile(Option option) {
        return quotes.set().cube(lookup(null).instrumentFor(option)).hasSmile();
    }

    private QuoteLookup lookup(@Nullable Consumer<String> findings) {
        return new QuoteLookup(quotes, market, booking, findings);
    }

    private List<Target> targets(Option option, QuoteLookup lookup) {
        List<Option> open = openParts(option);
        List<Target> lent = option instanceof CapFloor cap && !open.isEmpty()
                ? new CapletQuotes(cap, lookup).of(open)
                : open.stream()
                        .map(european -> SwaptionQuote.of(european, lookup))
                        .toList();
        return lookup.carries() && !lent.isEmpty() ? new CarriedQuotes(lookup).of(option, lent) : lent;
    }

    /** The Europeans or the caplets that an option is made of. */
    static List<Option> parts(Option option) {
        if (option instanceof CapFloor cap) {
            return cap.periods()
                    .<Option>mapToObj(k -> new CapFloor(cap.side(), k - 1, k, cap.strike(), cap.looking()))
                    .toList();
        }
        return option instanceof Bermudan bermudan ? List.copyOf(bermudan.europeans()) : List.of(option);
    }

    private List<Option> openParts(Option option) {
        return parts(option).stream().filter(this::isOpen).toList();
    }

    private boolean isOpen(Option part) {
        double exposure =
                market.accrued(part.start(), part.end(), k -> market.termsOf(k).weight());
        return part.lastFixing() > 0 && exposure > 0;
    }
}
