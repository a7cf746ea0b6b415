package fmm.engine.pde.unrotated;

import fmm.engine.pde.claim.Lamperti;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.TimeGrid;
import fmm.model.Dynamics;
import fmm.numerics.PortableMath;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Live rates that share one axis. Their distances from their floors move in proportion, and the axis is the weighted
 * mean of those distances, which follows a power law like theirs. A basket of one rate is that rate, exactly.
 */
final class Basket {
    final double today;
    final double beta;

    private final LiveRates rates;
    private final int[] members;
    private final double[] weights;

    /** @param weights by live rate */
    Basket(LiveRates rates, int[] members, double[] weights) {
        this.rates = rates;
        this.members = members;
        this.weights = weights;
        today = mean(this::distance);
        beta = members.length == 1 ? betaOf(members[0]) : 1 - mean(k -> 1 - betaOf(k));
    }

    private double mean(IntToDoubleFunction byRate) {
        double sum = 0;
        double total = 0;
        for (int k : members) {
            sum += weights[k] * byRate.applyAsDouble(k);
            total += weights[k];
        }
        return sum / total;
    }

    private double betaOf(int k) {
        return rates.model.dynamics().beta(rates.rate(k));
    }

    private double distance(int k) {
        return rates.model.market().forward(rates.rate(k)) + shift(k);
    }

    private double shift(int k) {
        Dynamics dynamics = rates.model.dynamics();
        // A normal rate is a CEV one with a beta of zero, whose floor is out of reach.
        return dynamics.kind() == Dynamics.Kind.NORMAL
                ? -Lamperti.lowestLevel(rates.model.tenor(), rates.rate(k))
                : dynamics.shift(rates.rate(k));
    }

    int[] members() {
        return members;
    }

    double diffusion(double level) {
        return level > 0 ? PortableMath.pow(level, beta) : 0;
    }

    /** @param softened whether it is rounded off near zero, over the same part of today's level as its members are */
    double[] diffusions(double[] nodes, boolean softened) {
        if (!softened || beta == 1) {
            return Arrays.stream(nodes).map(this::diffusion).toArray();
        }
        double share = mean(k -> rates.coordinate(k) instanceof Lamperti.Power power
                ? power.softness() / power.distanceFromZero(distance(k))
                : 0);
        Lamperti soft = new Lamperti.Power(beta, share * new Lamperti.Power(beta, 0).distanceFromZero(today));
        return Arrays.stream(nodes)
                .map(node -> node > 0 ? soft.diffusion(soft.coordinate(node)) : 0)
                .toArray();
    }

    /** A member's diffusion against the basket's. */
    double relativeDiffusion(int member) {
        int rate = rates.rate(member);
        return rates.model.dynamics().diffusion(rate, rates.model.market().forward(rate)) / diffusion(today);
    }

    /** A member's level at each of these levels of the basket. */
    double[] levels(int member, double[] nodes) {
        double ratio = distance(member) / today;
        double shift = shift(member);
        return Arrays.stream(nodes).map(node -> ratio * node - shift).toArray();
    }

    /** Where the basket is when its members are at the strike on average. */
    double atStrike() {
        return rates.claim.breakEven(rates.model.market()) + mean(this::shift);
    }

    /** By live rate, the weight of its driver in the basket's, once the rates before this one have fixed. */
    double[] loadings(int firstAlive) {
        double[] loadings = new double[rates.size()];
        double alive = 0;
        for (int k : members) {
            alive += k < firstAlive ? 0 : weights[k] * distance(k) / today;
        }
        for (int k : members) {
            loadings[k] = k < firstAlive ? 0 : weights[k] * relativeDiffusion(k) / alive;
        }
        return loadings;
    }

    /** Of its driver by a date. */
    double deviation(List<TimeGrid.Step> times, int date) {
        double variance = 0;
        for (TimeGrid.Step step : times) {
            if (step.numeraireDate <= date) {
                double[] loadings = loadings(rates.firstAlive(step));
                variance += Rows.dot(loadings, Rows.times(step.covariance, loadings));
            }
        }
        return Math.sqrt(Math.max(0, variance));
    }

    /** Whether, on a date, it can have moved; and but for the first axis, whether some of its rates have yet to fix. */
    boolean needsAxis(List<TimeGrid.Step> times, int date, boolean first) {
        return (first || rates.rate(members[members.length - 1]) >= rates.claim.firstRateOn(date))
                && deviation(times, date) > 0;
    }
}
