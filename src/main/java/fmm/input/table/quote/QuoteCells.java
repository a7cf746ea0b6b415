package fmm.input.table.quote;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.input.table.Distinct;
import fmm.input.table.StatedUnit;
import fmm.input.table.Table;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.quote.Convention;
import fmm.quote.Instrument;
import fmm.quote.Interpolated;
import fmm.quote.Quote;
import fmm.quote.QuoteSurface;
import fmm.quote.Strike;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Collects quotes from the cells of one file or several, whatever their layout, and refuses volatilities that no market has. */
public final class QuoteCells {
    /** Next to the money, as fractions of the quote there: a spread is less than the first, and a level more than the second. */
    private static final double LARGEST_SPREAD = 0.4;

    private static final double SMALLEST_LEVEL = 0.6;

    private static final double LARGEST_USUAL_SHIFT = 0.1;

    private record Place(Instrument instrument, double term, double length, Strike strike) {}

    /** One at an offset from the money, until it is known whether it is a level or a spread. */
    private record Wing(Place place, double value, Field cell) {}

    private record Source(TableFile file, QuoteRequest request, Instrument instrument) {}

    private final Distinct<Place> quotes = new Distinct<>();
    private final Map<Source, List<Wing>> wings = new LinkedHashMap<>();

    static double years(Field label) {
        return Periods.parseOrYears(label.text())
                .map(Periods.Label::inYears)
                .filter(years -> years > 0)
                .orElseThrow(() -> label.refuseText("which is not a period", "Write it like 6M or 10Y."));
    }

    /** Where one file's cells go. */
    final class Sink {
        final TableFile file;
        final QuoteRequest request;
        private int count;
        private @Nullable Unit unit;

        Sink(TableFile file, QuoteRequest request) {
            this.file = file;
            this.request = request;
            unit = request.unit();
        }

        /** Returns the unit of bare quotes under this heading, if anything states it. */
        @Nullable
        Unit settleUnit(Table table, String heading) {
            unit = StatedUnit.of(table, heading, false, request.unit());
            return Unit.inHeading(heading).orElse(unit);
        }

        void add(Instrument instrument, double term, double length, Strike strike, Field cell) {
            if (!request.reads(instrument, strike)) {
                return;
            }
            count++;
            Field number = Unit.apply(unit, cell, request.convention().normal() ? 0.05 : 2);
            Place place = new Place(instrument, term, length, strike);
            if (strike.kind() == Strike.Kind.OFFSET) {
                wings.computeIfAbsent(new Source(file, request, instrument), source -> new ArrayList<>())
                        .add(new Wing(place, Numbers.any(number), cell));
            } else {
                put(place, Numbers.positive(number), cell, request);
            }
        }

        boolean isEmpty() {
            return count == 0;
        }
    }

    private void put(Place place, double volatility, Field cell, QuoteRequest request) {
        Convention convention = request.convention();
        boolean normal = convention.normal();
        // A normal volatility that is taken for Black's is below 2%. Under a large shift, a true one can be too.
        double leastBlack = request.readsEverything() && convention.shift() < LARGEST_USUAL_SHIFT ? 0.02 : 5e-3;
        if (volatility < (normal ? 2e-5 : leastBlack) || volatility > (normal ? 0.1 : 5)) {
            throw cell.refuseText(
                    "which makes a %s volatility of %s"
                            .formatted(normal ? "normal" : "Black", convention.show(volatility)),
                    "Check 'holds' and 'unit'.");
        }
        quotes.put(
                place,
                volatility,
                cell,
                "the " + place.instrument().describe(place.term(), place.length(), place.strike()));
    }

    /** Once all the files are read, as one may hold spreads over another's quotes. */
    public List<Quote> quotes() {
        List<Quote> atTheMoney = soFar().stream()
                .filter(quote -> quote.strike().equals(Strike.ATM))
                .toList();
        Problems problems = new Problems();
        wings.forEach((source, cells) -> problems.check(() -> addWings(
                source,
                cells,
                new QuoteSurface(atTheMoney.stream()
                        .filter(quote -> quote.instrument() == source.instrument())
                        .toList()),
                problems)));
        problems.throwIfAny();
        return soFar();
    }

    private void addWings(Source source, List<Wing> cells, QuoteSurface atTheMoney, Problems problems) {
        Function<Wing, Optional<Double>> base = wing ->
                atTheMoney.at(wing.place().term(), wing.place().length(), true).map(Interpolated::volatility);
        QuoteRequest.Smile stated = source.request().smile();
        boolean spreads = stated == null ? areSpreads(cells, base) : stated == QuoteRequest.Smile.SPREADS;
        source.file()
                .note("Away from the money, the %ss in %s are read as %s%s."
                        .formatted(
                                source.instrument().name().toLowerCase(Locale.ROOT),
                                source.file().fileName(),
                                spreads ? "spreads over the quote at the money" : "volatilities, and not as spreads",
                                stated == null ? ", as their sizes show" : ""));
        for (Wing wing : cells) {
            Place place = wing.place();
            double over = !spreads
                    ? 0
                    : base.apply(wing)
                            .orElseThrow(() -> wing.cell()
                                    .refuse(
                                            "is a spread, but nothing is quoted at the money",
                                            "Add those quotes, or correct 'smile'."));
            boolean atZero = place.strike().value() == 0;
            if (!(atZero && !atTheMoney.node(place.term(), place.length()).isEmpty())) {
                problems.check(() -> put(
                        atZero ? new Place(place.instrument(), place.term(), place.length(), Strike.ATM) : place,
                        over + wing.value(),
                        wing.cell(),
                        source.request()));
            }
        }
    }

    /** By the quote of each smile that is nearest to the money. */
    private static boolean areSpreads(List<Wing> cells, Function<Wing, Optional<Double>> base) {
        Map<List<Double>, Wing> nearest = new LinkedHashMap<>();
        cells.forEach(wing -> nearest.merge(
                List.of(wing.place().term(), wing.place().length()),
                wing,
                BinaryOperator.minBy(Comparator.comparingDouble(
                        each -> Math.abs(each.place().strike().value())))));
        ToDoubleFunction<Wing> share =
                wing -> base.apply(wing).map(level -> wing.value() / level).orElse(1.0);
        boolean spreads = 2
                        * nearest.values().stream()
                                .filter(wing -> share.applyAsDouble(wing) < LARGEST_SPREAD)
                                .count()
                > nearest.size();
        for (Wing wing : nearest.values()) {
            if (spreads ? share.applyAsDouble(wing) >= LARGEST_SPREAD : share.applyAsDouble(wing) <= SMALLEST_LEVEL) {
                throw wing.cell()
                        .refuseText(
                                "which leaves it ambiguous whether the smile holds volatilities or spreads over the quote at the money",
                                "Set 'smile: levels' or 'smile: spreads' beside 'file'.");
            }
        }
        return spreads;
    }

    private List<Quote> soFar() {
        List<Quote> all = new ArrayList<>();
        quotes.forEach((place, volatility) ->
                all.add(new Quote(place.instrument(), place.term(), place.length(), place.strike(), volatility)));
        return all;
    }
}
