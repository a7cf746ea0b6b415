package fmm.input.market;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.market.Market;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads {@code market}. */
public final class MarketReader {
    private final Fields fields;
    private final ReadContext context;
    private final Optional<Tenor> tenor;

    public MarketReader(Field field, ReadContext context) {
        this.context = context;
        boolean dated = Stream.of("as-of", "index", "curve")
                .anyMatch(key -> field.peek(key).isPresent());
        fields = dated
                ? field.fields("a dated market", "as-of", "index", "tenor", "curve", "forwards", "date-order")
                : field.fields("the market", "tenor", "forwards", "as-of", "index", "curve");
        fields.optional("date-order", word -> word.choice(Dates.Order.class)).ifPresent(context::setDateOrder);
        tenor = field.attempt(whole -> dated ? datedTenor() : TenorReader.undated(fields.required("tenor")));
    }

    /** Empty if it was refused. */
    public Optional<Tenor> tenor() {
        return tenor;
    }

    private Tenor datedTenor() {
        Supplier<LocalDate> asOf = fields.required("as-of", this::asOf);
        RateIndex index = fields.required("index", MarketReader::index).get();
        Tenor read = TenorReader.dated(
                fields.required("tenor"), new Schedule(index, List.of(asOf.get())), context.dateOrder());
        context.note("As of %s on %s: calendar %s, modified following, accruals %s, model time Act/365F."
                .formatted(asOf.get(), index, index.calendar(), index.dayCount()));
        return read;
    }

    private LocalDate asOf(Field field) {
        LocalDate date = Dates.read(field, context.dateOrder());
        if (date.getYear() < RateIndex.FIRST_YEAR || date.getYear() > RateIndex.LAST_YEAR) {
            throw field.refuseText(
                    "which the holiday calendars do not cover",
                    "Give a date from %s to %s.".formatted(RateIndex.FIRST_YEAR, RateIndex.LAST_YEAR));
        }
        return date;
    }

    private static RateIndex index(Field field) {
        return Stream.of(RateIndex.values())
                .filter(index -> index.isCalled(field.text()))
                .findFirst()
                .orElseThrow(() -> field.refuseText(
                        "which is not known",
                        Suggestions.among(
                                field.text(),
                                Stream.of(RateIndex.values())
                                        .map(RateIndex::name)
                                        .toList())));
    }

    public Market market() {
        Field given =
                fields.optional("as-of").isPresent() || fields.optional("curve").isPresent()
                        ? fields.either("curve", "forwards")
                        : fields.required("forwards");
        if (given.name().equals("curve")) {
            return CurveReader.read(given, tenor, context);
        }
        int rates = tenor.map(Tenor::periods).orElseGet(() -> given.oneOrMore().size());
        List<Double> forwards = Numbers.byRate(given, rates, Numbers::rate);
        Market market = new Market(tenor.orElseThrow(InputException::alreadyReported), forwards);
        requireBonds(market, rate -> (given.isList() ? given.items().get(rate - 1) : given).position());
        return market;
    }

    public static void requireBonds(Market market, IntFunction<Position> positionOfRate) {
        for (int rate = 1; rate <= market.tenor().periods(); rate++) {
            if (1 + market.tenor().accrual(rate) * market.forward(rate) <= 0) {
                throw new InputException(
                        positionOfRate.apply(rate),
                        "R%s is %s, which loses more than the principal in one period"
                                .formatted(rate, Figures.percent(market.forward(rate))),
                        "Check its sign and unit.");
            }
        }
    }
}
