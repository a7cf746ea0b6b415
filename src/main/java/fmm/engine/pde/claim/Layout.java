package fmm.engine.pde.claim;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a PDE's nodes lie. */
public sealed interface Layout {
    /** {@code grid: auto}: the live rates only, on principal axes. */
    record Auto() implements Layout {}

    /**
     * {@code grid: published} or {@code uniform}: an axis for each rate.
     *
     * @param maxRates by rate; null to choose them from the model
     * @param reduce whether to drop the rates that only discount
     */
    record OnRates(boolean sinh, @Nullable List<Double> maxRates, boolean cellAveraging, boolean reduce)
            implements Layout {}
}
