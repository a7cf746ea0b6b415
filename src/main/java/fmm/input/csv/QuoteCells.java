package fmm.input.csv;

import fmm.calibration.Quote;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects quotes from cells, whatever the file's layout, and refuses volatilities that no market has. */
final class QuoteCells {
    private record Place(
            Quote.Instrument instrument,
            double term,
            @Nullable Double across) {}

    private final QuoteFile.Request request;
    private final Distinct<Place> quotes = new Distinct<>();

    QuoteCells(QuoteFile.Request request) {
        this.request = request;
    }

    static double years(Field label) {
        return Periods.parseOrYears(label.text())
                .map(Periods.Label::inYears)
                .filter(years -> years > 0)
                .orElseThrow(() -> label.refuseText("which is not a period", "Write it like 6M or 10Y."));
    }

    /** Null for at the money. */
    static @Nullable Double strike(Field label) {
        if (label.text().equalsIgnoreCase("atm")) {
            return null;
        }
        if (label.text().startsWith("+")) {
            throw label.refuseText("which looks like an offset from the money", "Give the strikes themselves.");
        }
        boolean headed = label.name().matches("(?i).*strike.*(%|\\bbps?\\b).*");
        return Numbers.withPlausibleSize(headed ? Unit.apply(null, label, 0) : label, Unit.LARGEST_BARE_RATE);
    }

    void add(Quote.Instrument instrument, double term, @Nullable Double across, Field cell) {
        boolean normal = request.convention().normal();
        double volatility = Numbers.positive(Unit.apply(request.unit(), cell, normal ? 0.05 : 2));
        if (volatility < (normal ? 2e-5 : 5e-3) || volatility > (normal ? 0.1 : 5)) {
            throw cell.refuseText(
                    "which makes a %s volatility of %s"
                            .formatted(
                                    normal ? "normal" : "Black",
                                    request.convention().show(volatility)),
                    "Check 'holds' and 'unit'.");
        }
        quotes.put(new Place(instrument, term, across), volatility, cell, "the " + instrument.describe(term, across));
    }

    List<Quote> quotes() {
        List<Quote> all = new ArrayList<>();
        quotes.forEach((place, volatility) ->
                all.add(new Quote(place.instrument(), place.term(), place.across(), volatility)));
        return all;
    }
}
