package fmm.engine.external;

import fmm.engine.BumpStencil;
import fmm.engine.Engine;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Booking;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user's own pricer, given in Java. It follows the model, so stresses and sensitivities reach it too.
 *
 * @param booking of the trade that it is to price; null on a shared tenor
 */
public record PlugInEngine(
        String name, Formula formula, @Nullable Booking booking) implements Engine {
    public static final String METHOD = "plug-in";

    private static final int FRAMES_SHOWN = 3;

    /** Equal ones are the same pricer. */
    public interface Formula {
        /** Per unit notional, held long and with any coupons that are fixed already. */
        Price price(Model model, Product product, @Nullable Booking booking);
    }

    public PlugInEngine(String name, Formula formula) {
        this(name, formula, null);
    }

    @Override
    public Engine seeing(Booking trade) {
        return new PlugInEngine(name, formula, trade);
    }

    /** It was promised one thread. */
    @Override
    public boolean runsAlone() {
        return true;
    }

    @Override
    public boolean isOutside() {
        return true;
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public String describe() {
        return "plug-in: the pricer '" + name + "'";
    }

    @Override
    public boolean repeats(Engine other) {
        return other instanceof PlugInEngine twin && formula.equals(twin.formula);
    }

    @Override
    public void admit(Model model, Product product) {
        // Only by pricing can it be known what the pricer takes.
    }

    @Override
    public List<Price> price(Model model, List<Product> products, Execution execution) {
        return products.stream()
                .map(product -> value(BumpStencil.of(model), null, product))
                .toList();
    }

    @Override
    public List<Price> sensitivity(Model model, List<Product> products, Sensitivity sensitivity, Execution execution) {
        BumpStencil stencil = sensitivity.stencil(model, BumpStencil.FINE_BUMP);
        return products.stream()
                .map(product -> value(stencil, sensitivity, product))
                .toList();
    }

    /** Nothing is known of how the legs' errors are related, so they add up. */
    private Price value(BumpStencil stencil, @Nullable Sensitivity sensitivity, Product product) {
        double value = 0;
        double error = 0;
        for (BumpStencil.Leg leg : stencil.legs()) {
            Booking seen = booking;
            if (seen != null && sensitivity != null && sensitivity.kind() == Sensitivity.Kind.DELTA) {
                seen = seen.with(seen.market().bumped(sensitivity.node(), 0.5 / leg.weight()));
            }
            Price price = call(leg.model(), product, seen)
                    .plus(-product.settledValue(leg.model().market()));
            value += leg.weight() * price.value();
            error += Math.abs(leg.weight()) * price.error();
        }
        return new Price(value, error + stencil.bumpError(value), true, null, "the pricer '" + name + "'");
    }

    private Price call(Model model, Product product, @Nullable Booking seen) {
        try {
            return formula.price(model, product, seen);
        } catch (RuntimeException | AssertionError | LinkageError failure) {
            throw new PricingRefusal(
                    "on %s, the pricer threw %s at %s"
                            .formatted(
                                    product,
                                    failure,
                                    Arrays.stream(failure.getStackTrace())
                                            .limit(FRAMES_SHOWN)
                                            .toList()),
                    "Correct the pricer, or keep to products that it takes.");
        }
    }
}
