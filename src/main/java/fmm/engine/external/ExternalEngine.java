package fmm.engine.external;

import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Trade;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Another pricer's numbers for named trades. It knows no model, so it can price nothing else. */
public final class ExternalEngine implements Engine {

    private final String file;
    private final Map<String, Double> prices;
    private final int hash;

    /** @param prices by trade name, on the trade's notional */
    public ExternalEngine(String file, Map<String, Double> prices) {
        this.file = file;
        this.prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
        // Engines are parts of many keys, and a book is long.
        hash = prices.hashCode();
    }

    /** In the file's order. */
    public Set<String> trades() {
        return prices.keySet();
    }

    public String file() {
        return file;
    }

    /** On the trade's notional; empty if the file has no price for it. */
    public Optional<Price> quote(Trade trade) {
        return Optional.ofNullable(prices.get(trade.name()))
                .map(value -> new Price(value, 0, true, null, "read from " + file));
    }

    @Override
    public boolean isOutside() {
        return true;
    }

    @Override
    public String method() {
        return "external";
    }

    @Override
    public String describe() {
        return "external: the prices in " + file;
    }

    @Override
    public boolean followsModel() {
        return false;
    }

    @Override
    public void admit(Model model, Product product) {
        // A trade that the file lacks is a finding, and no reason to refuse the scenario.
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        throw new PricingRefusal("an external engine has prices for its listed trades only", "Name another engine.");
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        return price(model, products, execution);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ExternalEngine twin && hash == twin.hash && prices.equals(twin.prices));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
