package fmm.quote;

import fmm.market.Market;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.trade.Booking;
import java.util.LinkedHashSet;
import java.util.List;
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

    /** Whether those depend on its strike. */
    public boolean hasSmile(Option option) {
        return quotes.set().cube(lookup(null).instrumentFor(option)).hasSmile();
    }

    private QuoteLookup lookup(@Nullable Consumer<String> findings) {
        return new QuoteLookup(quotes, market, booking, findings);
    }

    private List<Target> targets(Option option, QuoteLookup lookup) {
        List<Option> open = parts(option).stream().filter(this::isOpen).toList();
        return option instanceof CapFloor cap && !open.isEmpty()
                ? new CapletQuotes(cap, lookup).of(open)
                : open.stream()
                        .map(european -> SwaptionQuote.of(european, lookup))
                        .toList();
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

    private boolean isOpen(Option part) {
        double exposure =
                market.accrued(part.start(), part.end(), k -> market.termsOf(k).weight());
        return part.lastFixing() > 0 && exposure > 0;
    }
}
