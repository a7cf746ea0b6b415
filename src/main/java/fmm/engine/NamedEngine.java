package fmm.engine;

import fmm.product.ProductType;
import fmm.trade.Trade;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An engine under the name that a scenario gave it.
 *
 * @param types of the products that it is to price
 */
public record NamedEngine(String name, Engine engine, Set<ProductType> types) {
    public static final Set<ProductType> ALL_TYPES = Set.of(ProductType.values());

    public NamedEngine(String name, Engine engine) {
        this(name, engine, ALL_TYPES);
    }

    public boolean isOutside() {
        return engine.isOutside();
    }

    public boolean takes(Trade trade) {
        return types.contains(trade.type());
    }

    /** The engine's own description, and any limit on its products. */
    public String describe() {
        return engine.describe()
                + (types.equals(ALL_TYPES)
                        ? ""
                        : types.stream()
                                .sorted()
                                .map(type -> type.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", ", "; only for ", "")));
    }
}
