package fmm.engine;

import fmm.product.Product;
import java.util.List;

/** A value from an engine's first run that its checks need to be better. */
public record Shortfall(Portfolio portfolio, Price pilot, Goal goal) {
    /** Chosen on their errors alone. */
    public Price betterOf(Price again) {
        return goal.isMetBy(again) || again.width(goal.miss()) < pilot.width(goal.miss()) ? again : pilot;
    }

    public static List<Product> products(List<Shortfall> shortfalls) {
        return shortfalls.stream()
                .flatMap(each -> each.portfolio().products().stream())
                .toList();
    }
}
