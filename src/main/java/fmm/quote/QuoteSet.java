package fmm.quote;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the quotes of some files, sorted by instrument. */
public final class QuoteSet {
    private final String files;
    private final Convention convention;
    private final List<Quote> quotes;
    private final boolean extrapolates;
    private final Map<Instrument, QuoteCube> cubes = new EnumMap<>(Instrument.class);

    /**
     * @param files their names, for people
     * @param extrapolates whether the outermost quotes are held flat beyond their range
     */
    public QuoteSet(String files, Convention convention, List<Quote> quotes, boolean extrapolates) {
        this.files = files;
        this.convention = convention;
        this.quotes = quotes.stream()
                .sorted(Comparator.comparing(Quote::instrument)
                        .thenComparingDouble(Quote::term)
                        .thenComparingDouble(Quote::length)
                        .thenComparing(quote -> quote.strike().kind())
                        .thenComparingDouble(quote -> quote.strike().value()))
                .toList();
        this.extrapolates = extrapolates;
        for (Instrument instrument : Instrument.values()) {
            // Caps that are quoted by strike as well as by offset take the strikes, which need no forward.
            boolean byStrike = instrument != Instrument.SWAPTION
                    && of(instrument).anyMatch(quote -> quote.strike().kind() == Strike.Kind.ABSOLUTE);
            cubes.put(
                    instrument,
                    new QuoteCube(
                            of(instrument)
                                    .filter(quote -> !byStrike || quote.strike().kind() != Strike.Kind.OFFSET)
                                    .toList(),
                            extrapolates));
        }
    }

    public String files() {
        return files;
    }

    public Convention convention() {
        return convention;
    }

    /** In one order, whatever the files' was. */
    public List<Quote> quotes() {
        return quotes;
    }

    public boolean extrapolates() {
        return extrapolates;
    }

    public Stream<Quote> of(Instrument instrument) {
        return quotes.stream().filter(quote -> quote.instrument() == instrument);
    }

    public QuoteCube cube(Instrument instrument) {
        return Objects.requireNonNull(cubes.get(instrument));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof QuoteSet twin
                        && convention.equals(twin.convention)
                        && extrapolates == twin.extrapolates
                        && quotes.equals(twin.quotes));
    }

    /** Cheap, as a set is part of many jobs. */
    @Override
    public int hashCode() {
        return quotes.size();
    }
}
