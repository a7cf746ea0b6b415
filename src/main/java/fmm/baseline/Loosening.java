package fmm.baseline;

import fmm.check.Limits;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which a check now lets through what it did not in a baseline. */
final class Loosening {
    /** A limit that follows from a notional can differ by this much for no reason. */
    private static final double ROUNDING = 1e-12;

    /** Of their span. The default strikes follow the model's volatility, and so a calibration's last digits. */
    private static final double STRIKE_SLACK = 0.01;

    private final List<String> found = new ArrayList<>();

    private Loosening() {}

    /** Each in words; empty if it is at least as strict as it was. */
    static List<String> between(Recorded.Judged before, Recorded.Judged after) {
        Limits old = before.limits();
        Limits now = after.limits();
        Loosening loosening = new Loosening();
        if (old == null || now == null) {
            loosening.compare(WordedLimits.of(before), WordedLimits.of(after));
            loosening.compareWordedAllowances(before, after);
        } else {
            loosening.compare(old, now);
        }
        // A share of the false-alarm rate also shrinks when checks are added, which is no loosening.
        if ((old != null && old.confidence() != null) || (now != null && now.confidence() != null)) {
            loosening.rise("confidence", before.confidence(), after.confidence());
        }
        return loosening.found;
    }

    private void compare(Limits old, Limits now) {
        Double low = old.low();
        Double newLow = now.low();
        if (low != null && newLow != null && newLow < low - ROUNDING * Math.abs(low)) {
            found.add(went("lower limit", low, newLow));
        }
        rise("upper limit", old.high(), now.high());
        rise("absolute allowance", old.absolute(), now.absolute());
        rise("relative allowance", old.relative(), now.relative());
        rise("resolution", old.resolution(), now.resolution());
        if (!Objects.equals(old.against(), now.against())) {
            found.add("it is against %s and no longer %s".formatted(now.against(), old.against()));
        }
        compareStrikes(old.strikes(), now.strikes());
    }

    private void compareStrikes(@Nullable List<Double> old, @Nullable List<Double> now) {
        if (old == null || now == null || old.isEmpty() || now.isEmpty()) {
            return;
        }
        double low = Collections.min(old);
        double high = Collections.max(old);
        double slack = STRIKE_SLACK * (high - low);
        if (Collections.min(now) > low + slack || Collections.max(now) < high - slack) {
            found.add("its strikes run from %s to %s and no longer from %s to %s"
                    .formatted(
                            Figures.percent(Collections.min(now)),
                            Figures.percent(Collections.max(now)),
                            Figures.percent(low),
                            Figures.percent(high)));
        }
    }

    /** The words do not say which of the two was stated, and the other moves with the value. */
    private void compareWordedAllowances(Recorded.Judged before, Recorded.Judged after) {
        List<Double> old = WordedLimits.allowance(before);
        List<Double> now = WordedLimits.allowance(after);
        boolean wider = !old.isEmpty()
                && !now.isEmpty()
                && now.get(0) > old.get(0)
                && now.get(now.size() - 1) > old.get(old.size() - 1);
        if (wider) {
            found.add("it allows a value %s and no longer %s".formatted(after.threshold(), before.threshold()));
        }
    }

    private void rise(String what, @Nullable Double old, @Nullable Double now) {
        if (old != null && now != null && now > old + ROUNDING * Math.abs(old)) {
            found.add(went(what, old, now));
        }
    }

    static String went(String what, double old, double now) {
        return "its %s went from %s to %s".formatted(what, Figures.precise(old), Figures.precise(now));
    }
}
