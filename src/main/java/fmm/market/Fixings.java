package fmm.market;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The overnight rates that have been published, by the day that each is for.
 *
 * @param file that they were read from; null if there is none
 */
public record Fixings(
        Map<LocalDate, Double> rates, @Nullable String file) {
    public static final Fixings NONE = new Fixings(Map.of(), null);

    public Fixings {
        rates = Map.copyOf(rates);
    }
}
