package fmm.quote;

import fmm.engine.PricingRefusal;
import fmm.market.Market;
import fmm.market.Tenor;
import fmm.product.Bermudan;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the market's volatilities for one trade at its own strike. Its methods throw a {@link PricingRefusal} that names a quote that is missing. */
public final class TradeQuotes {
    /** How the findings start that are about arbitrage. */
    public static final String ARBITRAGE = "The quotes admit ";

    /** Markets quote no swaption that expires sooner than this, in years; and no caplet sooner than one of its own periods. */
    private static final double SHORTEST_USUAL_EXPIRY = 1.0 / 12;

    private static final double SHORTEST_USUAL_CAPLET = 1;

    /** In years, on average. It allows for a long stub. */
    private static final double LONGEST_FIXED_PERIOD = 1.6;

    /** In years, from a decision to its swap's start. */
    private static final double USUAL_WAIT = 0.125;

    private static final double LONGEST_WAIT = 1.03;

    private final MarketQuotes quotes;
    private final Market market;
    private final @Nullable Booking booking;
    private final QuoteAxes axes;
    private final @Nullable Consumer<String> findings;

    /** @param booking null on a shared tenor */
    public TradeQuotes(MarketQuotes quotes, Market market, @Nullable Booking booking) {
        this(quotes, market, booking, null);
    }

    private TradeQuotes(
            MarketQuotes quotes, Market market, @Nullable Booking booking, @Nullable Consumer<String> findings) {
        this.quotes = quotes;
        this.market = market;
        this.booking = booking;
        this.findings = findings;
        axes = new QuoteAxes(market, booking);
    }

    /** What a reviewer should know of the quotes that an option rests on, each as a sentence without its full stop. */
    public Set<String> findings(Option option) {
        Set<String> found = new LinkedHashSet<>();
        new TradeQuotes(quotes, market, booking, found::add).targets(option);
        return found;
    }

    /** A European itself, a Bermudan's co-terminals or a cap's caplets, in their order and as far as they can still come out either way. */
    public List<Target> targets(Option option) {
        List<Option> open =
                parts(option).stream().filter(part -> isOpen(part, market)).toList();
        if (open.isEmpty()) {
            return List.of();
        }
        return option instanceof CapFloor cap
                ? caplets(cap, open)
                : open.stream().map(this::swaption).toList();
    }

    /** The Europeans or the caplets that an option is made of. */
    static List<Option> parts(Option option) {
        if (option instanceof CapFloor cap) {
            return cap.periods()
                    .<Option>mapToObj(k -> new CapFloor(cap.side(), k - 1, k, cap.strike(), cap.looking()))
                    .toList();
        }
        return option instanceof Bermudan bermudan ? List.copyOf(bermudan.europeans()) : List.of(option);
    }

    private static boolean isOpen(Option part, Market market) {
        return part.lastFixing() > 0
                && market.accrued(
                                part.start(), part.end(), k -> market.termsOf(k).weight())
                        > 0;
    }

    private double spread() {
        return booking == null ? 0 : booking.contract().rate().spread();
    }

    /** An amortising swap is a sum of plain ones that end where its notional steps, so it takes the mean of their quotes by their annuities. */
    private Target swaption(Option european) {
        int start = european.start();
        int end = european.end();
        if (quotes.set().cube(Instrument.SWAPTION).isEmpty()) {
            throw new PricingRefusal(
                    "no swaptions are quoted in " + quotes.set().files(), "Add a file that does to 'quotes'.");
        }
        // A spread on the floating leg is one off the strike.
        double spread =
                spread() * market.accrued(start, end, k -> market.termsOf(k).weight()) / market.annuity(start, end);
        double forward = market.swapRate(start, end) - spread;
        double strike = european.strike() - spread;
        double term = axes.term(start);
        String name = Instrument.SWAPTION.describe(term, axes.length(start, end), Strike.absolute(european.strike()));
        quotes.convention().require(() -> name, DoubleStream.of(forward, strike));
        requireLikeTheQuoted(start);
        List<Double> notionals = booking == null ? Collections.nCopies(end, 1.0) : booking.notionalsOn(market.tenor());
        List<Interpolated> bullets = new ArrayList<>();
        double weighted = 0;
        double annuity = 0;
        for (int date = start + 1; date <= end; date++) {
            double step = notionals.get(date - 1) - (date == end ? 0 : notionals.get(date));
            if (step != 0) {
                Interpolated bullet = read(
                        Instrument.SWAPTION,
                        axes.point(term, axes.length(start, date), forward, strike, SHORTEST_USUAL_EXPIRY));
                double weight = step * market.accrued(start, date, k -> 1);
                bullets.add(bullet);
                weighted += weight * bullet.volatility();
                annuity += weight;
            }
        }
        Convention convention =
                new Convention(quotes.convention().normal(), quotes.convention().shift() - spread);
        if (bullets.size() == 1) {
            return new Target(
                    name,
                    european,
                    convention,
                    bullets.get(0).volatility(),
                    bullets.get(0).origin());
        }
        if (!(weighted > 0)) {
            throw new PricingRefusal(
                    "the quotes of the plain swaptions that make up the " + name + " leave it no volatility",
                    "Check them, and its notionals.");
        }
        note(
                "A swap whose notional changes takes the mean quote of the plain swaps that it is the sum of, weighted by their annuities and at its own distance from the money");
        return new Target(
                name, european, convention, weighted / annuity, "averaged over " + bullets.size() + " plain swaptions");
    }

    /** A quote is for a swap that starts at its expiry and pays yearly. A rate that is far from such a one has another volatility. */
    private void requireLikeTheQuoted(int start) {
        if (booking == null) {
            return;
        }
        List<AccrualPeriod> fixed = booking.contract().fixed();
        if (fixed.stream().map(AccrualPeriod::accrual).reduce(0.0, Double::sum) > LONGEST_FIXED_PERIOD * fixed.size()) {
            throw new PricingRefusal(
                    "its fixed leg pays less often than yearly, so no quoted volatility is that of its rate",
                    "Price it in a scenario that states the model's volatility.");
        }
        double wait = market.tenor().calendarTime(start) - market.tenor().time(start);
        if (wait > LONGEST_WAIT) {
            throw new PricingRefusal(
                    "its swap starts more than a year after the decision, and no such mid-curve swaption is quoted",
                    "Price it in a scenario that states the model's volatility.");
        }
        if (wait > USUAL_WAIT) {
            note("The swap starts months after the decision, but takes the quote of one that starts then");
        }
    }

    private List<Target> caplets(CapFloor cap, List<Option> caplets) {
        Tenor tenor = market.tenor();
        double strike = cap.strike() - spread();
        Instrument instrument = instrumentFor(cap);
        Function<Option, Interpolated> volatility;
        if (instrument == Instrument.CAP) {
            note(
                    "Caplet volatilities are stripped from the caps at the trade's strike, taking each to look backward and to "
                            + (booking == null
                                    ? "start today with the tenor's periods"
                                    : "start at spot with quarterly periods"));
            noteNoSmile(Instrument.CAP);
            CapStrip strip = new CapStrip(quotes, market, booking, strike, tenor.time(cap.end()), this::note);
            volatility = caplet -> strip.between(tenor.time(caplet.start()), tenor.time(caplet.end()));
        } else {
            if (instrument == Instrument.SWAPTION) {
                note("No caps or caplets are quoted, so each caplet takes the quote of a swaption on its period");
            }
            volatility = caplet -> {
                double term = axes.term(caplet.start());
                double forward = market.swapRate(caplet.start(), caplet.end()) - spread();
                return instrument == Instrument.CAPLET
                        ? read(
                                Instrument.CAPLET,
                                new Point(
                                        term,
                                        0,
                                        forward,
                                        strike,
                                        SHORTEST_USUAL_CAPLET,
                                        (anyTerm, anyLength) -> forward))
                        : read(
                                Instrument.SWAPTION,
                                axes.point(
                                        term,
                                        axes.length(caplet.start(), caplet.end()),
                                        forward,
                                        strike,
                                        SHORTEST_USUAL_CAPLET));
            };
        }
        return caplets.stream()
                .map(caplet -> {
                    String name = "caplet to " + tenor.dateName(caplet.end()) + " "
                            + Strike.absolute(cap.strike()).describe();
                    quotes.convention().require(() -> name, DoubleStream.of(strike, market.forward(caplet.end())));
                    Interpolated found = volatility.apply(caplet);
                    noteIfFlat(found);
                    return new Target(
                            name,
                            caplet,
                            quotes.convention(),
                            found.volatility(),
                            instrument == Instrument.CAP ? "stripped from the caps" : found.origin());
                })
                .toList();
    }

    private Interpolated read(Instrument instrument, Point point) {
        Interpolated found = quotes.at(instrument, point);
        if (findings != null) {
            new Arbitrage(quotes.set().cube(instrument), quotes.convention())
                    .among(found, point)
                    .forEach(findings);
            noteIfFlat(found);
            if (!point.isAtTheMoney()) {
                noteNoSmile(instrument);
            }
        }
        return found;
    }

    private void noteIfFlat(Interpolated found) {
        if (found.flat()) {
            note(
                    quotes.set().extrapolates()
                            ? "The outermost quotes are held flat"
                            : "An expiry or a length that is shorter than markets quote takes the shortest quoted");
        }
    }

    private void noteNoSmile(Instrument instrument) {
        if (!quotes.set().cube(instrument).hasSmile()) {
            note("The %ss in %s have no smile, so the quote at the money serves at any strike"
                    .formatted(
                            instrument.name().toLowerCase(Locale.ROOT),
                            quotes.set().files()));
        }
    }

    private void note(String finding) {
        if (findings != null) {
            findings.accept(finding);
        }
    }

    /** Whether the quotes that an option rests on depend on its strike. */
    public boolean hasSmile(Option option) {
        return quotes.set().cube(instrumentFor(option)).hasSmile();
    }

    /** A cap takes caplets if they are quoted, or else caps, or else swaptions on one period, which are caplets too. */
    private Instrument instrumentFor(Option option) {
        return Stream.of(Instrument.CAPLET, Instrument.CAP)
                .filter(instrument -> option instanceof CapFloor
                        && !quotes.set().cube(instrument).isEmpty())
                .findFirst()
                .orElse(Instrument.SWAPTION);
    }
}
