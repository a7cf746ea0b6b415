package fmm.model;

import fmm.market.Market;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What keeps a model from having prices that can be computed. */
public final class ModelLimits {
    /** A normal rate must stay this many standard deviations from where its period's bond has no price. */
    private static final double DEVIATIONS_FROM_POLE = 5;

    /** Beyond this standard deviation of a log rate, its mean rests on events too rare to compute. */
    private static final double WIDEST_LOG_DEVIATION = 10;

    public record Breach(String cause, String remedy) {
        Breach about(String subject) {
            return new Breach(subject + " " + cause, remedy);
        }
    }

    private ModelLimits() {}

    /** The first of any kind. */
    public static Optional<Breach> of(Model model) {
        return ofShift(model.dynamics(), model.tenor())
                .map(breach -> breach.about("the shift"))
                .or(() -> ofFloors(model.dynamics(), model.market()))
                .or(() -> ofVolatility(model).map(breach -> breach.about("the volatility")));
    }

    /** The cause continues a sentence about the shift. */
    public static Optional<Breach> ofShift(Dynamics dynamics, Tenor tenor) {
        return IntStream.rangeClosed(tenor.firstRate(), tenor.periods())
                .filter(k -> !dynamics.isHullWhite() && dynamics.shift(k) * tenor.accrual(k) >= 1)
                .mapToObj(k -> new Breach(
                        "lets " + tenor.rateName(k) + " lose more than the principal in one period",
                        "Use a smaller one."))
                .findFirst();
    }

    public static Optional<Breach> ofFloors(Dynamics dynamics, Market market) {
        return IntStream.rangeClosed(market.tenor().firstRate(), market.tenor().periods())
                .filter(k -> market.forward(k) <= dynamics.floor(k))
                .mapToObj(k -> new Breach(
                        "%s is %s today, but this %s model needs it above %s"
                                .formatted(
                                        market.tenor().rateName(k),
                                        Figures.precise(market.forward(k)),
                                        dynamics.kind()
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'),
                                        Figures.precise(dynamics.floor(k))),
                        "Use normal dynamics, or shifted-lognormal ones with a shift that is large enough."))
                .findFirst();
    }

    /** The cause continues a sentence about the volatility. */
    public static Optional<Breach> ofVolatility(Model model) {
        Dynamics dynamics = model.dynamics();
        Tenor tenor = model.tenor();
        // Under Hull-White it is the last rate that moves most, as far as any comes near the limit.
        for (int rate = dynamics.isHullWhite() ? tenor.periods() : tenor.firstRate(); rate <= tenor.periods(); rate++) {
            double forward = model.market().forward(rate);
            double deviation = Math.sqrt(Covariance.variance(model, rate, rate));
            double pole = -1 / tenor.accrual(rate);
            if (dynamics.kind() == Dynamics.Kind.NORMAL) {
                if (!(forward - DEVIATIONS_FROM_POLE * deviation >= pole)) {
                    return Optional.of(new Breach(
                            "lets %s fall to %s, where bonds have no price"
                                    .formatted(
                                            (tenor.own() == null ? "the normal rate " : "") + tenor.rateName(rate),
                                            Figures.percent(pole)),
                            "A normal volatility is in units of the rate, like 0.8% or 80bp: check its unit."));
                }
            } else if (!(deviation * dynamics.diffusion(rate, forward) / (forward + dynamics.shift(rate))
                    <= WIDEST_LOG_DEVIATION)) {
                return Optional.of(new Breach(
                        "gives " + tenor.rateName(rate) + " a relative standard deviation above 1000% by its fixing",
                        "Check its size and unit."));
            }
        }
        return Optional.empty();
    }
}
