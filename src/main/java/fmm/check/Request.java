package fmm.check;

import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.Sensitivity;
import fmm.product.Product;
import org.jspecify.annotations.Nullable;

/**
 * A value that a check needs of an engine.
 *
 * @param sensitivity null for the price
 * @param onCommonPaths whether a simulation must value it on the same paths as the other such requests
 */
public record Request(
        NamedEngine engine, Portfolio portfolio, @Nullable Sensitivity sensitivity, boolean onCommonPaths) {
    public static Request of(NamedEngine engine, Product product, @Nullable Sensitivity sensitivity) {
        return new Request(engine, Portfolio.of(product), sensitivity, false);
    }

    public static Request of(Subject subject, @Nullable Sensitivity sensitivity) {
        return of(subject.engine(), subject.trade().product(), sensitivity);
    }

    /** The same request for another portfolio. */
    public Request with(Portfolio other) {
        return new Request(engine, other, sensitivity, onCommonPaths);
    }
}
