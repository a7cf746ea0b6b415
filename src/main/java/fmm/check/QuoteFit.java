package fmm.check;

import fmm.calibration.Convention;
import fmm.calibration.Target;
import fmm.engine.NamedEngine;
import fmm.engine.Price;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.product.Product;
import java.util.List;

/**
 * A calibrated model gives back one of its quotes when an engine prices that product.
 *
 * @param together all the calibration's products, which one job prices
 */
public record QuoteFit(Target target, List<Product> together, NamedEngine engine, Allowance allowance)
        implements Check {
    public static final String TYPE = "calibration";
    /** How the name starts of an engine that the scenario did not ask for, and so cannot adjust. */
    public static final String IMPLIED_ENGINE = "calibration-";

    public static final Allowance DEFAULT_ALLOWANCE = new Allowance(0, 0.01);

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String productName() {
        return target.name();
    }

    @Override
    public String engineName() {
        return engine.name();
    }

    @Override
    public String of() {
        return "implied volatility";
    }

    @Override
    public List<Subject> looksAt() {
        return List.of();
    }

    @Override
    public void admit(Model model) {
        engine.engine().admit(model, target.product());
    }

    @Override
    public Judgement judge(Evidence evidence) {
        Price price = evidence.prices(engine, together).get(together.indexOf(target.product()));
        Convention convention = target.convention();
        String adjustable =
                engine.name().startsWith(IMPLIED_ENGINE) ? "an engine named in a calibration check" : engine.name();
        Valuation.Implied implied =
                Valuation.Implied.of(price, value -> convention.volatility(evidence.model(), target.product(), value));
        if (implied == null || !Double.isFinite(implied.error())) {
            return Judgement.of(
                    false,
                    "%s's price of %s implies no volatility".formatted(engine.name(), Figures.precise(price.value())),
                    List.of(Doubts.refine(adjustable, price)));
        }
        double gap = Math.abs(implied.volatility() - target.volatility());
        double allowed = allowance.around(target.volatility());
        String compared = "the model's %s with the market's %s"
                .formatted(convention.show(implied.volatility()), convention.show(target.volatility()));
        return RangeJudge.judge(
                        gap <= allowed,
                        "%s: %s apart; %s is allowed"
                                .formatted(
                                        compared,
                                        Figures.percent(gap / target.volatility()),
                                        Figures.percent(allowed / target.volatility())),
                        new Criterion(
                                compared,
                                "within " + convention.show(allowed),
                                "The calibration's own formula can be an approximation, so an engine prices each quoted product again. The scenario may state the gap allowed; by default it is 1% of the quote.",
                                allowed - gap,
                                allowed),
                        false,
                        List.of(new RangeJudge.Witness(
                                adjustable, new Quantity.Reading(implied.volatility(), implied.error(), price))))
                .with(new QuoteFigures(target.volatility(), target.origin(), implied.volatility(), implied.error()));
    }
}
