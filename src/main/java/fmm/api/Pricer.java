package fmm.api;

/**
 * Your own pricer, as an engine. fmm calls it from one thread, for the scenario's products and for those that checks
 * derive from them, under the scenario's model and under stressed and bumped ones. Equal arguments must give equal prices.
 *
 * @see Fmm#withPricer
 */
@FunctionalInterface
public interface Pricer {
    /**
     * Today's price per unit notional. For a contract that it does not take, throw any unchecked exception: the scenario
     * is then refused with that message, and cannot pass.
     */
    Estimate price(MarketModel model, Contract contract);
}
