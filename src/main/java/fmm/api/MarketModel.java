package fmm.api;

import fmm.market.DatedMarket;
import fmm.model.Covariance;
import fmm.model.Model;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Today's curve and the model's parameters. Tenor dates count from 0, which is today, to {@link #rates}. Rate k, from 1
 * on, covers the period from date k - 1 to date k, and follows {@code dR = drift dt + volatility (R + shift)^beta dW}.
 */
public final class MarketModel {
    private final Model model;
    private final @Nullable DatedMarket market;

    /** How a rate's diffusion depends on its level. */
    public enum Dynamics {
        /** In proportion to the rate. */
        LOGNORMAL,
        /** Not at all; the rate can be negative. */
        NORMAL,
        /** In proportion to the rate plus its shift. */
        SHIFTED_LOGNORMAL,
        /** As a power of the rate, which stays at zero once it gets there. */
        CEV,
        /** One plus each period's interest is lognormal, as a mean-reverting normal short rate makes it. */
        HULL_WHITE
    }

    MarketModel(Model model, @Nullable DatedMarket market) {
        this.model = model;
        this.market = market;
    }

    /** A booked trade's curves and fixings; empty on a shared tenor. */
    public Optional<DatedCurves> dated() {
        return Optional.ofNullable(market).map(DatedCurves::new);
    }

    /** Of the short rate under Hull-White, and otherwise zero. */
    public double meanReversion() {
        return model.dynamics().meanReversion();
    }

    /** The short rate's volatility under Hull-White while a rate accrues, and otherwise zero. */
    public double shortRateVolatility(int rate) {
        return model.dynamics().isHullWhite() ? model.volatility().at(rate, rate, time(rate), model.tenor()) : 0;
    }

    /** The number of rates, which is also the last date. */
    public int rates() {
        return model.tenor().periods();
    }

    /** A date's model time in years. For a booked swaption, it is when notice for that date is given. */
    public double time(int date) {
        return model.tenor().time(date);
    }

    /** A date on the calendar; empty on a market without {@code as-of}. */
    public Optional<LocalDate> calendarDate(int date) {
        return Optional.ofNullable(model.tenor().schedule())
                .map(schedule -> schedule.dates().get(date));
    }

    /** The year fraction that a rate accrues. */
    public double accrual(int rate) {
        return model.tenor().accrual(rate);
    }

    /** Today's simple forward rate. */
    public double forward(int rate) {
        return model.market().forward(rate);
    }

    /** Today's price of one unit paid on a date. */
    public double discount(int date) {
        return model.market().discount(Objects.checkIndex(date, rates() + 1));
    }

    /** The dynamics of all the rates. */
    public Dynamics dynamics() {
        return Dynamics.valueOf(model.dynamics().kind().name());
    }

    /** Zero unless the dynamics are shifted. */
    public double shift(int rate) {
        return model.dynamics().shift(rate);
    }

    /** Zero for normal dynamics, and one for lognormal and shifted ones. */
    public double beta(int rate) {
        return model.dynamics().beta(rate);
    }

    /** The instantaneous volatility at a time in years, with its decay inside the rate's own period; zero after that. */
    public double volatility(int rate, double time) {
        int period = 1;
        while (period <= rates() && time(period) <= time) {
            period++;
        }
        return model.decayedVolatility(rate, period, time);
    }

    /** The integral of the squared {@link #volatility} from today to a date. */
    public double variance(int rate, int date) {
        return Covariance.variance(model, rate, date);
    }

    /** The instantaneous correlation between two rates. */
    public double correlation(int rate, int otherRate) {
        return model.correlation().between(rate, otherRate);
    }
}
