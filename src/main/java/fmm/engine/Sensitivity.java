package fmm.engine;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.product.Bermudan;
import fmm.trade.Booking;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The derivative of a price in today's forward or in the volatility of one rate, or of all rates
 * together, per unit of that parameter and with the strike held. A booked trade's delta is in the curve's zero rates instead.
 *
 * @param node the one of the curve that moves; null unless just one does
 * @param tangent how one booked trade's market changes with the zero rates; null until it is known which trade
 * @param slope for a vega to the quotes, once it is known which calibration; otherwise null
 */
public record Sensitivity(
        Kind kind,
        int rate,
        @Nullable LocalDate node,
        @Nullable Market tangent,
        @Nullable QuoteSlope slope) {
    /** In place of a rate's number, for a parallel move. */
    public static final int ALL_RATES = 0;

    private static final double WIDEST_RATE_SCALE = 0.01;
    private static final double NARROWEST_RATE_SCALE = 1e-6;

    public enum Kind {
        DELTA,
        VEGA,
        /** To all quoted volatilities together, with the model fitted again. */
        QUOTE_VEGA
    }

    public Sensitivity(Kind kind, int rate) {
        this(kind, rate, null, null, null);
    }

    public static Sensitivity deltaTo(LocalDate node) {
        return new Sensitivity(Kind.DELTA, ALL_RATES, node, null, null);
    }

    /** As an engine needs it for one booked trade. */
    public Sensitivity of(Booking booking) {
        return kind == Kind.DELTA ? new Sensitivity(kind, rate, node, booking.tangent(node), null) : this;
    }

    /** As an engine needs a vega to the quotes of one calibration. */
    public Sensitivity along(QuoteSlope fitted) {
        return new Sensitivity(kind, rate, null, null, fitted);
    }

    public String label() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-')
                + (node != null ? " " + node : rate == ALL_RATES ? "" : " R" + rate);
    }

    /** Whether it is to a node that bears on none of a booked trade's open periods. */
    public boolean movesNoPeriod() {
        return tangent != null && tangent.isZeroOnPeriods();
    }

    /** Throws a {@link PricingRefusal} if the price has no such derivative. */
    public void admit(Model model) {
        if (kind == Kind.VEGA && scale(model) == 0) {
            throw new PricingRefusal(
                    "a volatility of zero has no vega, as it cannot be lowered",
                    "Ask for the vega of rates that move.");
        }
    }

    /** The central difference over this fraction of the parameter's scale. */
    public BumpStencil stencil(Model model, double bump) {
        return stencil(model, bump, scale(model));
    }

    public BumpStencil stencil(Model model, double bump, double scale) {
        double step = bump * scale;
        return new BumpStencil(
                model,
                List.of(
                        new BumpStencil.Leg(bumped(model, step), 0.5 / step),
                        new BumpStencil.Leg(bumped(model, -step), -0.5 / step)),
                scale,
                bump);
    }

    private boolean moves(int other) {
        return rate == ALL_RATES || rate == other;
    }

    /** See {@link BumpStencil#scale}. */
    public double scale(Model model) {
        if (kind == Kind.DELTA) {
            return deltaScale(model, k -> rateScale(model, k));
        }
        Tenor tenor = model.tenor();
        if (slope != null) {
            return slope.reach(tenor);
        }
        return IntStream.rangeClosed(tenor.firstRate(), tenor.periods())
                .filter(this::moves)
                .mapToDouble(k -> model.dynamics().isHullWhite()
                        ? model.volatility().at(k, k, tenor.time(k), tenor)
                        : Math.sqrt(Covariance.variance(model, k, k) / tenor.time(k)))
                .min()
                .orElse(WIDEST_RATE_SCALE);
    }

    /** @param move by rate, how far it can be bumped */
    private double deltaScale(Model model, IntToDoubleFunction move) {
        IntStream rates = IntStream.rangeClosed(1, model.tenor().periods());
        Market change = tangent;
        if (change == null) {
            return rates.filter(this::moves)
                    .mapToDouble(k -> limited(model, k, move.applyAsDouble(k)))
                    .min()
                    .orElseThrow();
        }
        return rates.filter(k -> change.forward(k) != 0)
                .mapToDouble(k -> Math.abs(
                        (k < model.tenor().firstRate() ? WIDEST_RATE_SCALE : limited(model, k, move.applyAsDouble(k)))
                                / change.forward(k)))
                .reduce(WIDEST_RATE_SCALE, Math::min);
    }

    /**
     * The same for one Bermudan. Its exercise turns on how far its rates can move by its dates, however little the
     * bumped rate moves, or any of them at first.
     */
    public double scale(Model model, Bermudan terms) {
        if (kind != Kind.DELTA) {
            return scale(model);
        }
        double move = IntStream.rangeClosed(terms.start() + 1, terms.end())
                .mapToDouble(
                        k -> Math.max(deviation(model, k, terms.start()), deviation(model, k, terms.lastFixing()) / 4))
                .max()
                .orElseThrow();
        return deltaScale(model, k -> move);
    }

    /** The rate's standard deviation at the earliest expiry by which it has moved. */
    private static double rateScale(Model model, int k) {
        return Math.min(
                WIDEST_RATE_SCALE,
                IntStream.rangeClosed(1, k)
                        .mapToDouble(date -> deviation(model, k, date))
                        .filter(deviation -> deviation > 0)
                        .findFirst()
                        .orElse(0));
    }

    private static double deviation(Model model, int k, int date) {
        return model.dynamics().diffusion(k, model.market().forward(k))
                * Math.sqrt(Covariance.variance(model, k, date));
    }

    private static double limited(Model model, int k, double scale) {
        return Math.min(
                Math.max(NARROWEST_RATE_SCALE, scale),
                model.market().forward(k) - model.dynamics().floor(k));
    }

    private Model bumped(Model model, double step) {
        if (tangent != null) {
            return model.with(model.market().plus(step, tangent));
        }
        if (slope != null) {
            return model.with(slope.moved(model.volatility(), step));
        }
        List<Double> steps = IntStream.rangeClosed(1, model.tenor().periods())
                .mapToObj(k -> moves(k) ? step : 0)
                .toList();
        return kind == Kind.DELTA
                ? model.with(model.market().shifted(k -> steps.get(k - 1)))
                : model.with(new Volatility.Bumped(model.volatility(), steps));
    }
}
