package fmm.quote;

import fmm.market.Tenor;
import fmm.product.CapFloor;
import fmm.product.Option;
import java.util.List;
import java.util.stream.DoubleStream;

/** The market's volatilities for a cap's caplets at its own strike. */
final class CapletQuotes {
    /** Markets quote no caplet that expires sooner than one of its own periods, which are up to this many years. */
    private static final double SHORTEST_USUAL_EXPIRY = 1;

    private final CapFloor cap;
    private final QuoteLookup lookup;
    private final Tenor tenor;
    private final double strike;

    CapletQuotes(CapFloor cap, QuoteLookup lookup) {
        this.cap = cap;
        this.lookup = lookup;
        tenor = lookup.market.tenor();
        strike = cap.strike() - lookup.spread();
    }

    List<Target> of(List<Option> caplets) {
        Instrument instrument = lookup.instrumentFor(cap);
        if (instrument == Instrument.CAP) {
            lookup.note(
                    "Caplet volatilities are stripped from the caps at the trade's strike, taking each to look backward and to "
                            + (lookup.booking == null
                                    ? "start today with the tenor's periods"
                                    : "start at spot with quarterly periods"));
            CapStrip strip = new CapStrip(lookup, strike, tenor.time(cap.end()), null);
            return caplets.stream()
                    .map(caplet -> target(
                            caplet,
                            strip.between(tenor.time(caplet.start()), tenor.time(caplet.end())),
                            "stripped from the caps"))
                    .toList();
        }
        if (instrument == Instrument.SWAPTION && !lookup.carries()) {
            lookup.note("No caps or caplets are quoted, so each caplet takes the quote of a swaption on its period");
        }
        return caplets.stream()
                .map(caplet -> {
                    Interpolated found = lookup.read(instrument, point(caplet, instrument));
                    return target(caplet, found.volatility(), found.origin());
                })
                .toList();
    }

    /** Whether a booked cap's periods are quarterly, and look the way that the quoted ones do. */
    static boolean isAsQuoted(CapFloor cap, QuoteLookup lookup) {
        Instrument instrument = lookup.instrumentFor(cap);

        return (instrument == Instrument.CAPLET
                        || (instrument == Instrument.CAP && cap.looking() == CapFloor.Looking.BACKWARD))
                && Math.rint(12 * lookup.usualAccrual()) == 12 * CapStrip.YEARS_IN_A_CAPLET;
    }

    private Point point(Option caplet, Instrument instrument) {
        double term = lookup.axes.term(caplet.start());
        double forward = lookup.market.swapRate(caplet.start(), caplet.end()) - lookup.spread();
        return instrument == Instrument.CAPLET
                ? new Point(term, 0, forward, strike, SHORTEST_USUAL_EXPIRY, (anyTerm, anyLength) -> forward)
                : lookup.axes.point(
                        term,
                        lookup.axes.length(caplet.start(), caplet.end()),
                        forward,
                        strike,
                        SHORTEST_USUAL_EXPIRY,
                        false);
    }

    private Target target(Option caplet, double volatility, String origin) {
        String name = "caplet to " + tenor.dateName(caplet.end()) + " "
                + Strike.absolute(cap.strike()).describe();
        Convention convention = lookup.quotes.convention();
        convention.require(() -> name, DoubleStream.of(strike, lookup.market.forward(caplet.end())));
        return new Target(name, caplet, convention, volatility, origin);
    }
}
