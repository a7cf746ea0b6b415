package fmm.quote;

import fmm.market.Market;
import fmm.product.CapFloor;
import fmm.product.Option;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * An option with the market's volatilities for its parts, which it keeps when the curve is bumped.
 *
 * @param targets as {@link TradeQuotes#targets} gives them
 */
public record QuotedOption(Option option, List<Target> targets) {
    /** Of a European or a cap; for a Bermudan, of its best European. Per unit notional. */
    public double price(Market market) {
        Map<Option, Target> open = targets.stream().collect(Collectors.toMap(Target::product, target -> target));
        DoubleStream parts = TradeQuotes.parts(option).stream().mapToDouble(part -> {
            Target target = open.get(part);
            return target != null
                    ? target.price(market)
                    : Math.max(0, part.side().sign() * market.swapValue(part.start(), part.end(), part.strike()));
        });
        return parts.reduce(0, option instanceof CapFloor ? Double::sum : Math::max);
    }
}
