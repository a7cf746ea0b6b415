package fmm.market;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Fixings twin && rates.equals(twin.rates) && Objects.equals(file, twin.file));
    }

    /** Cheap, as fixings are part of many jobs. */
    @Override
    public int hashCode() {
        return rates.size();
    }
}
