package fmm.report;

import fmm.run.ModelRisk;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The prices among the challengers in {@code results.json}. */
record ModelRiskEntry(List<Ranged> trades, @Nullable Ranged book) {
    record Ranged(
            @Nullable String product,
            @Nullable String engine,
            double value,
            double low,
            double high,
            @Nullable Double outside,
            @Nullable Double bestEuropean) {}

    /** Null if there is nothing to say. */
    static @Nullable ModelRiskEntry of(ModelRisk risk) {
        ModelRisk.Range book = risk.book();
        return risk.trades().isEmpty()
                ? null
                : new ModelRiskEntry(
                        risk.trades().stream()
                                .map(range -> new Ranged(
                                        range.name(),
                                        range.engine(),
                                        range.price(),
                                        range.low(),
                                        range.high(),
                                        range.outside(),
                                        range.bestEuropean()))
                                .toList(),
                        book == null
                                ? null
                                : new Ranged(null, null, book.price(), book.low(), book.high(), book.outside(), null));
    }
}
