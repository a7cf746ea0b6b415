package fmm.run;

import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.trade.Booking;

/** What {@code fmm mutate} changes on the way into an engine and out of it. The checks still see the true scenario. */
public interface FaultInjection {
    FaultInjection NONE = new FaultInjection() {};

    default boolean reaches(NamedEngine engine) {
        return false;
    }

    default Engine engine(Engine engine) {
        return engine;
    }

    default Booking booking(Booking booking) {
        return booking;
    }

    default Model model(Model model) {
        return model;
    }

    default Product product(Product product) {
        return product;
    }

    /** What the engine's result is multiplied by. */
    default double factor(Model model, Product product) {
        return 1;
    }
}
