package fmm.api;

import fmm.market.DailyCurve;
import fmm.market.DatedMarket;
import java.time.LocalDate;
import java.util.OptionalDouble;

/** The market of a booked trade, by calendar date. It is stressed and bumped together with its {@link MarketModel}. */
public final class DatedCurves {
    private final DatedMarket market;

    DatedCurves(DatedMarket market) {
        this.market = market;
    }

    /** The as-of date. */
    public LocalDate today() {
        return market.asOf();
    }

    /** Today's price of one unit paid on a date, from today to the curve's end. */
    public double discount(LocalDate date) {
        return market.discount(within(date, market.discountCurve()));
    }

    /** The discount factor of the curve that projects the overnight rate. */
    public double projection(LocalDate date) {
        return market.projection(within(date, market.curve()));
    }

    private LocalDate within(LocalDate date, DailyCurve curve) {
        if (date.isBefore(today()) || date.isAfter(curve.end())) {
            throw new IllegalArgumentException(
                    "The curve runs from %s to %s, and has no %s.".formatted(today(), curve.end(), date));
        }
        return date;
    }

    /** The overnight rate that was published for a day; empty if the market has none. */
    public OptionalDouble fixing(LocalDate date) {
        Double rate = market.fixings().rates().get(date);
        return rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate);
    }

    /** Whether the overnight rate fixes on that day. */
    public boolean isBusinessDay(LocalDate date) {
        return market.today().calendar().isBusinessDay(date);
    }

    /** The year fraction by the index's day count. */
    public double accrual(LocalDate start, LocalDate end) {
        return market.index().accrual(start, end);
    }
}
