package fmm.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** All the quotes of some files, sorted by instrument. Two sets are equal only if they are the same one. */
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
        this.quotes = List.copyOf(quotes);
        this.extrapolates = extrapolates;
        for (Instrument instrument : Instrument.values()) {
            List<Quote> own = of(instrument).toList();
            // A cap's smile is by the strike itself where it is quoted so, and then needs no forward.
            List<Quote> absolute = own.stream()
                    .filter(quote -> quote.strike().kind() == Strike.Kind.ABSOLUTE)
                    .toList();
            cubes.put(
                    instrument,
                    new QuoteCube(
                            instrument == Instrument.SWAPTION || absolute.isEmpty() ? own : absolute, extrapolates));
        }
    }

    public String files() {
        return files;
    }

    public Convention convention() {
        return convention;
    }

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
}
