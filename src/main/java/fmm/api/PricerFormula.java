package fmm.api;

import fmm.engine.Price;
import fmm.engine.external.PlugInEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Booking;
import org.jspecify.annotations.Nullable;

/** Shows a pricer the model and the product through their public views. */
record PricerFormula(Pricer pricer) implements PlugInEngine.Formula {
    static PlugInEngine engine(String name, Pricer pricer) {
        return new PlugInEngine(name, new PricerFormula(pricer));
    }

    @Override
    public Price price(Model model, Product product, @Nullable Booking booking) {
        Estimate estimate = pricer.price(
                new MarketModel(model, booking == null ? null : booking.market()),
                new Contract(
                        product,
                        booking == null
                                ? null
                                : booking.leftFor(product, model.market()).orElse(null)));
        return new Price(estimate.value(), estimate.error(), true, null, "");
    }
}
