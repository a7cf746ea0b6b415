package fmm.engine;

import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Booking;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A pricing method with its settings: plain data, and a pure function from model and products to prices. */
public interface Engine {
    /** The method and its settings, defaults included, for people. */
    String describe();

    /**
     * Looks for what would stop the product being priced, without pricing it.
     *
     * @throws PricingRefusal with the cause and the remedy
     */
    void admit(Model model, Product product);

    /** Prices per unit notional, in the order of the products. */
    List<Price> price(Model model, List<Product> products, Execution execution);

    /** Likewise for one derivative of each price. */
    List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution);

    /** Whether it was left to choose how hard to work, so that {@link #sharpen} can do anything. */
    default boolean sizesItself() {
        return false;
    }

    /**
     * Works on the values that fell short, within a budget. In their order.
     *
     * @param sensitivity null if they are prices
     */
    default List<Price> sharpen(
            Model model, List<Shortfall> shortfalls, @Nullable Sensitivity sensitivity, Execution execution) {
        return shortfalls.stream().map(Shortfall::pilot).toList();
    }

    /** Of their prices. The default suits a formula. */
    default Cost cost(Model model, List<Product> products) {
        return Cost.of(1e-4 * products.size());
    }

    /** Likewise of {@link #sharpen}. */
    default Cost costOfSharpening(Model model, List<Shortfall> shortfalls) {
        return Cost.of(0);
    }

    /** Whether it does so nearly the same work as another that their agreement shows nothing. */
    default boolean repeats(Engine other) {
        return equals(other);
    }

    /** The method's name as a scenario file has it. */
    String method();

    /** False if its prices were fixed elsewhere, so that it has none for other products or under another model. */
    default boolean followsModel() {
        return true;
    }

    /** The same engine making this mistake; empty if its method has no such part. */
    default Optional<Engine> with(Flaw flaw) {
        return Optional.empty();
    }

    /** The same engine for one booked trade. Only one that reads the dated contract itself changes. */
    default Engine seeing(Booking booking) {
        return this;
    }

    /** False if its price of this product is the same under any dynamics and volatility. */
    default boolean usesDynamics(Product product) {
        return followsModel();
    }

    /** Whether its jobs must take turns, and not run beside those of other trades. */
    default boolean runsAlone() {
        return false;
    }

    /** Whether its prices are someone else's, and so what is being validated. */
    default boolean isOutside() {
        return false;
    }
}
