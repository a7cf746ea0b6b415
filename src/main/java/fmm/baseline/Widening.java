package fmm.baseline;

import fmm.check.Limits;
import fmm.check.Precision;
import fmm.check.value.ModelRange;
import fmm.numerics.Figures;
import fmm.scenario.Variant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the checks that let more through although their own limits stand, because of what they compare with. */
final class Widening {
    /** Another seed or scheme changes an error by less. */
    private static final double LARGEST_GROWTH = 2;

    /** Of the notional. Below it a difference is rounding. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Recorded.Outcome old;
    private final Recorded.Outcome now;
    private final Map<Recorded.Key, Recorded.Value> before;
    private final Map<Recorded.Key, Recorded.Value> after;

    Widening(Recorded.Outcome old, Recorded.Outcome now) {
        this.old = old;
        this.now = now;
        before = old.valuesByKey();
        after = now.valuesByKey();
    }

    /** A challenger that the baseline had cannot widen the range unseen, as its prices are compared. */
    List<String> byNewChallengers(Recorded.Judged check) {
        String reference = reference(check).orElse("");
        Recorded.Value own = after.get(check.key().with(reference, ""));
        if (!check.type().equals(ModelRange.TYPE) || own == null) {
            return List.of();
        }
        DoubleSummaryStatistics known = new DoubleSummaryStatistics();
        known.accept(own.value());
        Map<String, Recorded.Value> added = new HashMap<>();
        for (String name : now.challengers()) {
            Recorded.Key key = check.key().with(reference, new Variant.Label(Variant.Kind.CHALLENGER, name).title());
            Recorded.Value price = after.get(key);
            if (price != null && before.containsKey(key)) {
                known.accept(price.value());
            } else if (price != null) {
                added.put(name, price);
            }
        }
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        all.combine(known);
        List<String> culprits = new ArrayList<>();
        added.forEach((name, price) -> {
            double beyond = Math.max(known.getMin() - price.value(), price.value() - known.getMax());
            if (beyond > Math.max(own.error(), price.error()) + NEGLIGIBLE * own.notional()) {
                culprits.add("'" + name + "'");
                all.accept(price.value());
            }
        });
        return culprits.isEmpty()
                ? List.of()
                : List.of("its range went from %s to %s wide, with the new challenger%s %s"
                        .formatted(
                                width(known, own),
                                width(all, own),
                                culprits.size() == 1 ? "" : "s",
                                Figures.some(culprits.stream().sorted().toList())));
    }

    private static String width(DoubleSummaryStatistics range, Recorded.Value own) {
        return Precision.distance(range.getMax() - range.getMin(), own.value());
    }

    /**
     * A check with a resolution forgives what a numerical error explains, so an engine that was made coarser loosens it.
     * One that chose its own precision anew, under the same settings, is left to the resolution.
     */
    List<String> byCoarserEngines(Recorded.Judged check) {
        Limits limits = check.limits();
        if (limits == null || limits.resolution() == null) {
            return List.of();
        }
        Optional<String> interval = reference(check);
        return Stream.concat(interval.stream(), Stream.of(check.key().engine()))
                .filter(this::hasOtherSettings)
                .flatMap(engine -> {
                    Recorded.Key key = check.key().with(engine, check.key().stress());
                    Recorded.Value was = before.get(key);
                    Recorded.Value is = after.get(key);
                    // A grid that is held against an interval gains nothing by its own error.
                    return was != null
                                    && is != null
                                    && (interval.isEmpty() || is.sample() != null)
                                    && is.error() > LARGEST_GROWTH * was.error() + NEGLIGIBLE * was.notional()
                            ? Stream.of(
                                    "under its new settings the error of %s, which the check allows for, went from %s to %s"
                                            .formatted(engine, Figures.rough(was.error()), Figures.rough(is.error())))
                            : Stream.empty();
                })
                .toList();
    }

    private boolean hasOtherSettings(String engine) {
        RecordedEngine was = old.engines().get(engine);
        RecordedEngine is = now.engines().get(engine);
        return was != null && is != null && !was.settings().equals(is.settings());
    }

    private static Optional<String> reference(Recorded.Judged check) {
        return Optional.ofNullable(check.limits()).map(Limits::against);
    }
}
