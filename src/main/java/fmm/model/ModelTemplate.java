package fmm.model;

import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.market.Tenor;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model whose parameters are single values or functions of time, so that it can be laid over any tenor.
 *
 * @param parameter the shift, the beta or the mean reversion, for the kinds that have one
 * @param volatility with one value, if it is constant
 * @param matched null unless each rate is to keep the absolute volatility that it has under another model
 */
public record ModelTemplate(
        Dynamics.Kind kind,
        double parameter,
        Volatility volatility,
        double volatilityScale,
        double decayPower,
        CorrelationForm correlation,
        @Nullable Matched matched) {
    /** @param beta of the exponential form; null if the floor holds for all pairs */
    public record CorrelationForm(@Nullable Double beta, double floor) {
        public static final CorrelationForm PERFECT = new CorrelationForm(null, 1);

        Correlation on(Tenor tenor) {
            return beta == null
                    ? Correlation.constant(tenor.periods(), floor)
                    : Correlation.exponential(tenor, beta, floor);
        }
    }

    public record Matched(ModelTemplate model, DatedMarket market) {}

    public Model on(Market market) {
        Tenor tenor = market.tenor();
        Dynamics dynamics = dynamicsOn(tenor);
        Volatility laid = volatility instanceof Volatility.Constant constant
                ? new Volatility.Constant(
                        Collections.nCopies(tenor.periods(), constant.values().get(0)))
                : volatility;
        if (volatilityScale != 1 || matched != null) {
            laid = new Volatility.Scaled(laid, factors(tenor, dynamics));
        }
        return new Model(market, dynamics, laid, decayPower, correlation.on(tenor));
    }

    private List<Double> factors(Tenor tenor, Dynamics dynamics) {
        if (matched == null) {
            return Collections.nCopies(tenor.periods(), volatilityScale);
        }
        Dynamics before = matched.model().dynamicsOn(tenor);
        Market unstressed = matched.market().on(tenor);
        return IntStream.rangeClosed(1, tenor.periods())
                .mapToObj(k -> volatilityScale
                        * before.diffusion(k, unstressed.forward(k))
                        / dynamics.diffusion(k, unstressed.forward(k)))
                .toList();
    }

    private Dynamics dynamicsOn(Tenor tenor) {
        return dynamics(kind, parameter, tenor);
    }

    public static Dynamics dynamics(Dynamics.Kind kind, double parameter, Tenor tenor) {
        int rates = tenor.periods();
        return switch (kind) {
            case LOGNORMAL -> Dynamics.lognormal(rates);
            case NORMAL -> Dynamics.normal(rates);
            case SHIFTED_LOGNORMAL -> Dynamics.shiftedLognormal(Collections.nCopies(rates, parameter));
            case CEV -> Dynamics.cev(Collections.nCopies(rates, parameter));
            case HULL_WHITE -> Dynamics.hullWhite(tenor, parameter);
        };
    }
}
