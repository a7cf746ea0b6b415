package fmm.api;

import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Price;
import fmm.input.document.Suggestions;
import fmm.run.ScenarioResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A scenario's prices, each on its product's notional. */
public final class Prices {
    private final Map<List<String>, Price> prices = new LinkedHashMap<>();

    Prices(ScenarioResult result) {
        for (Valuation valuation : result.valuations()) {
            Subject subject = valuation.subject();
            prices.put(List.of(subject.trade().name(), subject.engine().name()), valuation.price());
        }
    }

    /** The products' names, in the scenario's order. */
    public List<String> products() {
        return names(0);
    }

    /** The engines' names. */
    public List<String> engines() {
        return names(1);
    }

    /**
     * One product's price by one engine. The error takes in a simulation's 95% half-width, time-step bias and duality gap,
     * or is a grid's estimate.
     *
     * @throws IllegalArgumentException if there is no such price
     */
    public Estimate get(String product, String engine) {
        return Estimate.of(price(product, engine));
    }

    /**
     * False if the engine had a tolerance and missed it.
     *
     * @throws IllegalArgumentException if there is no such price
     */
    public boolean toleranceMet(String product, String engine) {
        return price(product, engine).toleranceMet();
    }

    private Price price(String product, String engine) {
        Price price = prices.get(List.of(product, engine));
        if (price == null) {
            throw new IllegalArgumentException(
                    "There is no price of '%s' by '%s'. The engines are %s, and the nearest product is '%s'."
                            .formatted(product, engine, engines(), Suggestions.nearest(product, products())));
        }
        return price;
    }

    private List<String> names(int part) {
        return prices.keySet().stream().map(key -> key.get(part)).distinct().toList();
    }
}
