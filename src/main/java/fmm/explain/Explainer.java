package fmm.explain;

import fmm.calibration.Repricer;
import fmm.engine.pde.PdeEngine;
import fmm.product.ProductType;
import fmm.trade.AccruedInterest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/**
 * Looks for the mistakes that reproduce an outside price. Among dozens of them one would often land inside the allowance
 * by chance, so a lead must also account for nearly all of the difference: the more rivals of its size, the more nearly.
 */
public final class Explainer {
    /** That an arbitrary error gets a lead. The reference's own error may widen the windows to twice as much. */
    private static final double CHANCE = 0.02;

    /** An arbitrary error is taken to have either sign, and any size within this factor of the one that is seen. */
    private static final double SIMILAR_SIZE = 3;

    /** Of our price, for a wrong sign or scale. */
    private static final double NEAR = 0.02;

    private static final List<Double> FACTORS = List.of(10.0, 100.0, 1e3, 1e4, 1e6);

    private static final int USUAL_MISTAKES = 30;
    private static final double SECONDS_BY_FORMULA = 3e-4;

    private record Effect(Cause cause, String detail, double amount) {}

    private final Mismatch mismatch;
    private final Revaluation revaluation;
    private final List<Explanation.Lead> signOrScale;

    public Explainer(Mismatch mismatch, Repricer repricer) {
        this.mismatch = mismatch;
        revaluation = new Revaluation(mismatch, repricer);
        signOrScale = signOrScale(mismatch);
    }

    /** Whether a search takes a dozen grids or more. */
    public boolean isSlow() {
        return signOrScale.isEmpty() && revaluation.isSlow();
    }

    /** Of one core. */
    public double expectedSeconds() {
        return USUAL_MISTAKES
                * (isSlow()
                        ? PdeEngine.DEFAULT
                                .cost(mismatch.model(), List.of(mismatch.trade().product()))
                                .seconds()
                        : SECONDS_BY_FORMULA);
    }

    public Explanation search() {
        List<Explanation.Lead> leads = signOrScale.isEmpty() ? fitting(effects()) : signOrScale;
        return new Explanation(leads, leads.isEmpty() ? revaluation.moveFor(mismatch.difference()) : null, true);
    }

    private static List<Explanation.Lead> signOrScale(Mismatch mismatch) {
        List<Explanation.Lead> all = new ArrayList<>();
        BiConsumer<String, Double> scaled = (detail, factor) -> all.add(new Explanation.Lead(
                factor < 0 ? Cause.SIGN : Cause.SCALE, detail, mismatch.outside() / factor - mismatch.ours()));
        scaled.accept("the opposite sign", -1.0);
        double notional = mismatch.trade().notional();
        scaled.accept("a notional of 1", 1 / notional);
        scaled.accept("a notional of 100", 100 / notional);
        scaled.accept("a notional of 10,000", 1e4 / notional);
        for (double factor : FACTORS) {
            String times = String.format(Locale.ROOT, "%,.0f", factor);
            scaled.accept(times + " times the notional", factor);
            scaled.accept("the notional divided by " + times, 1 / factor);
        }
        return best(all.stream(), Math.min(mismatch.allowed(), NEAR * Math.abs(mismatch.ours())));
    }

    private List<Effect> effects() {
        SetUp right = revaluation.right;
        List<Effect> effects = new ArrayList<>();
        Stream.concat(BookingMistakes.of(right).stream(), QuoteMistakes.of(right).stream())
                .forEach(mistake -> revaluation
                        .effectOf(mistake.setUp())
                        .ifPresent(amount -> effects.add(new Effect(mistake.cause(), mistake.detail(), amount))));
        revaluation
                .effectOfBestEuropean()
                .ifPresent(amount ->
                        effects.add(new Effect(Cause.BEST_EUROPEAN, "its best single exercise date", amount)));
        if (right.booking() != null && right.trade().type() == ProductType.SWAP) {
            AccruedInterest accrued = AccruedInterest.of(right.booking(), right.trade());
            effects.add(new Effect(
                    Cause.ACCRUED_INTEREST, "accrued interest left out", -accrued.running() - accrued.unpaid()));
            effects.add(new Effect(
                    Cause.ACCRUED_INTEREST, "the running periods' accrued interest left out", -accrued.running()));
        }
        mismatch.challengers()
                .forEach((name, price) -> effects.add(
                        new Effect(Cause.CHALLENGER, "the model of '" + name + "'", price - mismatch.ours())));
        return effects;
    }

    private List<Explanation.Lead> fitting(List<Effect> effects) {
        double size = Math.abs(mismatch.difference());
        long rivals = effects.stream()
                .map(Effect::amount)
                .distinct()
                .filter(amount -> Math.abs(amount) > size / SIMILAR_SIZE && Math.abs(amount) < size * SIMILAR_SIZE)
                .count();
        // On a log scale such errors cover 4 ln(SIMILAR_SIZE), of which each rival's window takes twice its relative
        // width.
        double window = size * CHANCE * 2 * FastMath.log(SIMILAR_SIZE) / (double) Math.max(1, rivals);
        return best(
                effects.stream()
                        .map(effect -> new Explanation.Lead(
                                effect.cause(), effect.detail(), mismatch.difference() - effect.amount())),
                Math.min(
                        mismatch.allowed(),
                        window + Math.min(window, mismatch.reference().price().totalError())));
    }

    /** One for each cause. */
    private static List<Explanation.Lead> best(Stream<Explanation.Lead> all, double tolerance) {
        Set<Cause> named = EnumSet.noneOf(Cause.class);
        return all.filter(lead -> Math.abs(lead.residual()) <= tolerance)
                .sorted(Comparator.comparingDouble(lead -> Math.abs(lead.residual())))
                .filter(lead -> named.add(lead.cause()))
                .toList();
    }
}
