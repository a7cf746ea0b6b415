package fmm.check.law;

import fmm.check.Check;
import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.market.Market;
import fmm.model.Covariance;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Bermudan;
import fmm.product.Bond;
import fmm.product.CapFloor;
import fmm.product.Option;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The no-arbitrage checks. Each prices whatever further products it needs with the engine under test. */
public record Laws(Model model, double resolution) {
    public static final String MARTINGALE = "martingale";
    public static final String PARITY = "parity";
    public static final String BERMUDAN_BOUNDS = "bermudan-bounds";
    public static final String BACKWARD_LOOKING = "backward-looking";
    public static final String STRIKE_SHAPE = "strike-shape";

    private static final double STRIKE_SPACING_IN_DEVIATIONS = 0.4;
    private static final double SMALLEST_STRIKE_SPACING = 1e-4;
    /** Interest on a bond is taken as at least this a year, so that rates near zero leave something to measure against. */
    private static final double SMALLEST_YIELD = 0.01;

    /**
     * Bonds of every maturity reprice today's curve.
     *
     * @param trade whose own tenor it is; null for a shared one
     */
    public Check martingale(NamedEngine engine, @Nullable Trade trade) {
        Market market = model.market();
        List<Relation> relations = IntStream.rangeClosed(1, model.tenor().periods())
                .mapToObj(date -> new Relation(
                        "the bond to " + model.tenor().dateName(date) + " reprices the curve",
                        List.of(new Portfolio.Holding(1, new Bond(date))),
                        true,
                        market.discount(date),
                        // The principal would hide any error in the interest.
                        Math.max(
                                Math.abs(1 - market.discount(date)),
                                SMALLEST_YIELD * model.tenor().time(date))))
                .toList();
        return new NoArbitrage(MARTINGALE, engine, trade, relations, resolution, null);
    }

    /** For a swaption, a cap or a floor. */
    public Check parity(Subject subject) {
        Option option = (Option) subject.trade().product();
        Relation relation = new Relation(
                (option instanceof CapFloor ? "cap minus floor" : "payer minus receiver") + " is the swap",
                List.of(
                        new Portfolio.Holding(1, option.with(Side.PAYER, option.strike())),
                        new Portfolio.Holding(-1, option.with(Side.RECEIVER, option.strike()))),
                true,
                model.market().swapValue(option.start(), option.end(), option.strike()),
                null);
        return check(PARITY, subject, List.of(relation));
    }

    /** For a Bermudan. The forward-looking cap is the lower of the two, and so the sharper bound. */
    public Check bermudanBounds(Subject subject) {
        Bermudan bermudan = (Bermudan) subject.trade().product();
        List<Relation> relations = new ArrayList<>();
        for (Swaption european : bermudan.europeans()) {
            relations.add(Relation.atLeast(
                    "the Bermudan is worth at least the European from "
                            + model.tenor().dateName(european.expiry()),
                    bermudan,
                    european));
        }
        relations.add(Relation.atLeast(
                "the Bermudan is worth at most the " + (bermudan.side() == Side.PAYER ? "cap" : "floor"),
                new CapFloor(
                        bermudan.side(), bermudan.start(), bermudan.end(), bermudan.strike(), CapFloor.Looking.FORWARD),
                bermudan));
        return check(BERMUDAN_BOUNDS, subject, relations);
    }

    /** For each period of a cap or a floor. */
    public Check backwardLooking(Subject subject) {
        CapFloor terms = (CapFloor) subject.trade().product();
        List<Relation> relations = terms.periods()
                .filter(k -> model.market().termsOf(k).weight() > 0)
                .mapToObj(k -> Relation.atLeast(
                        "looking backward on " + model.tenor().rateName(k) + " is worth at least looking forward",
                        new CapFloor(terms.side(), k - 1, k, terms.strike(), CapFloor.Looking.BACKWARD),
                        new CapFloor(terms.side(), k - 1, k, terms.strike(), CapFloor.Looking.FORWARD)))
                .toList();
        return check(BACKWARD_LOOKING, subject, relations);
    }

    /** For any option, over three or more strikes in ascending order. */
    public Check strikeShape(Subject subject, List<Double> strikes) {
        Option option = (Option) subject.trade().product();
        List<Option> ladder = strikes.stream()
                .map(strike -> option.with(option.side(), strike))
                .toList();
        boolean payer = option.side() == Side.PAYER;
        List<Relation> relations = new ArrayList<>();
        for (int i = 1; i < ladder.size(); i++) {
            String at = Figures.percent(strikes.get(i));
            relations.add(Relation.atLeast(
                    "the price " + (payer ? "falls" : "rises") + " as the strike goes up to " + at,
                    ladder.get(payer ? i - 1 : i),
                    ladder.get(payer ? i : i - 1)));
            if (i + 1 < ladder.size()) {
                double share = (strikes.get(i) - strikes.get(i - 1)) / (strikes.get(i + 1) - strikes.get(i - 1));
                List<Portfolio.Holding> butterfly = List.of(
                        new Portfolio.Holding(1 - share, ladder.get(i - 1)),
                        new Portfolio.Holding(-1, ladder.get(i)),
                        new Portfolio.Holding(share, ladder.get(i + 1)));
                relations.add(new Relation("the price is convex in the strike at " + at, butterfly, false, 0, null));
            }
        }
        return new NoArbitrage(
                STRIKE_SHAPE, subject.engine(), subject.trade(), relations, resolution, List.copyOf(strikes));
    }

    /** Five around the option's own, spaced by how far its last rate moves before it can first be exercised. */
    public List<Double> defaultStrikes(Option option) {
        int rate = option.end();
        double deviation = model.dynamics().diffusion(rate, model.market().forward(rate))
                * Math.sqrt(Covariance.variance(model, rate, Math.max(1, option.start())));
        double spacing = Math.max(SMALLEST_STRIKE_SPACING, STRIKE_SPACING_IN_DEVIATIONS * deviation);
        return IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> option.strike() + step * spacing)
                .toList();
    }

    private Check check(String type, Subject subject, List<Relation> relations) {
        return new NoArbitrage(type, subject.engine(), subject.trade(), relations, resolution, null);
    }
}
