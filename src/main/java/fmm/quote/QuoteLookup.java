package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the quotes for one trade, and reports what a reviewer should know of those that it reads. */
final class QuoteLookup {
    final MarketQuotes quotes;
    final Market market;
    final @Nullable Booking booking;
    final QuoteAxes axes;
    private final @Nullable Consumer<String> findings;

    /** @param findings null if nobody listens, which saves looking for arbitrage */
    QuoteLookup(MarketQuotes quotes, Market market, @Nullable Booking booking, @Nullable Consumer<String> findings) {
        this.quotes = quotes;
        this.market = market;
        this.booking = booking;
        this.findings = findings;
        axes = new QuoteAxes(market, booking);
    }

    /** On the floating leg. It counts as one off the strike. */
    double spread() {
        return booking == null ? 0 : booking.contract().rate().spread();
    }

    /** Of a booked trade's middle period, which is no stub. */
    double usualAccrual() {
        List<AccrualPeriod> periods = Objects.requireNonNull(booking).contract().floating();
        return periods.get(periods.size() / 2).accrual();
    }

    /** A cap takes caplets if they are quoted, or else caps, or else swaptions on one period, which are caplets too. */
    Instrument instrumentFor(Option option) {
        return Stream.of(Instrument.CAPLET, Instrument.CAP)
                .filter(instrument -> option instanceof CapFloor
                        && !quotes.set().cube(instrument).isEmpty())
                .findFirst()
                .orElse(Instrument.SWAPTION);
    }

    /** @throws PricingRefusal if the quotes do not surround the point */
    Interpolated read(Instrument instrument, Point point, BiFunction<Arbitrage, Interpolated, List<String>> arbitrage) {
        QuoteCube cube = quotes.set().cube(instrument);
        Supplier<String> name =
                () -> instrument.describe(point.term(), point.length(), Strike.absolute(point.strike()));
        Interpolated found = quotes.moved(
                cube.at(point)
                        .orElseThrow(() -> new PricingRefusal(
                                "in %s there is no quote for the %s (%s), and none around to interpolate between"
                                        .formatted(
                                                quotes.set().files(),
                                                name.get(),
                                                Strike.offset(point.strike() - point.forward())
                                                        .describe()
                                                        .substring("at ".length())),
                                cube.isEmpty()
                                        ? "Add a file that quotes them to 'quotes'."
                                        : "Add it to the file, or set 'extrapolate: flat' under 'quotes'.")),
                name);
        if (findings != null) {
            arbitrage.apply(new Arbitrage(cube, quotes.convention()), found).forEach(findings);
            if (found.flat()) {
                note(
                        quotes.set().extrapolates()
                                ? "The outermost quotes are held flat"
                                : "An expiry or a length that is shorter than markets quote takes the shortest quoted");
            }
            if (!point.isAtTheMoney() && !cube.hasSmile()) {
                note("The %ss in %s have no smile, so the quote at the money serves at any strike"
                        .formatted(
                                instrument.name().toLowerCase(Locale.ROOT),
                                quotes.set().files()));
            }
        }
        return found;
    }

    /** Likewise for a swaption or a caplet, which is an option on one rate. */
    Interpolated read(Instrument instrument, Point point) {
        return read(instrument, point, (arbitrage, found) -> arbitrage.among(found, point));
    }

    /** Beside a point that {@link #read} has taken, where the quotes may just end. */
    double beside(Instrument instrument, Point point) {
        return quotes.moved(
                        quotes.set().cube(instrument).heldFlat().at(point).orElseThrow(),
                        () -> instrument.describe(point.term(), point.length(), Strike.absolute(point.strike())))
                .volatility();
    }

    /** Whether Hull-White is fitted to the quoted instruments, and the trade's volatility follows from that. */
    boolean carries() {
        return booking != null && quotes.meanReversion() != null;
    }

    void note(String finding) {
        if (findings != null) {
            findings.accept(finding);
        }
    }
}
