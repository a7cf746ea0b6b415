package fmm.check.value;

import fmm.check.Allowance;
import fmm.check.Criterion;
import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Limits;
import fmm.check.Measurement;
import fmm.check.QuoteFigures;
import fmm.check.Request;
import fmm.engine.NamedEngine;
import fmm.engine.SamplingEngine;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.quote.Convention;
import fmm.quote.Target;
import java.util.List;
import java.util.Optional;

/** A calibrated model gives back one of its quotes when an engine prices that product. */
public record QuoteFit(Target target, NamedEngine engine, Allowance allowance) implements CalibrationCheck {
    /** How the name starts of an engine that the scenario did not ask for, and so cannot adjust. */
    public static final String IMPLIED_ENGINE = "calibration-";

    public static final Allowance DEFAULT_ALLOWANCE = new Allowance(0, 0.01);

    @Override
    public Convention convention() {
        return target.convention();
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
    public void admit(Model model) {
        engine.engine().admit(model, target.product());
    }

    @Override
    public int falseAlarmShares() {
        return engine.engine() instanceof SamplingEngine ? 1 : 0;
    }

    @Override
    public Limits limits() {
        return Limits.within(allowance, null);
    }

    private Request request() {
        return Request.of(engine, target.product(), null);
    }

    @Override
    public List<Request> requests() {
        return List.of(request());
    }

    private Optional<Measurement> measure(Evidence evidence) {
        return Measurement.ofVolatility(
                evidence.value(request()),
                value -> target.convention().volatility(evidence.model().market(), target.product(), value));
    }

    @Override
    public List<Demand> demands(Evidence pilot) {
        double room = allowance.around(target.volatility());
        return List.of(new Demand(
                request(), RangeJudge.goal(measure(pilot), pilot.value(request()), room, 1, pilot.missProbability())));
    }

    @Override
    public Judgement judge(Evidence evidence) {
        String adjustable =
                engine.name().startsWith(IMPLIED_ENGINE) ? "an engine named in a calibration check" : engine.name();
        return measure(evidence)
                .filter(implied -> Double.isFinite(implied.error()))
                .map(implied -> judge(new RangeJudge.Witness(adjustable, implied), evidence.missProbability()))
                .orElseGet(() -> RangeJudge.withoutVolatility(engine.name(), adjustable, evidence.value(request())));
    }

    private Judgement judge(RangeJudge.Witness witness, double miss) {
        Convention convention = target.convention();
        double quote = target.volatility();
        double implied = witness.measurement().value();
        double gap = Math.abs(implied - quote);
        double allowed = allowance.around(quote);
        String compared =
                "the model's %s with the market's %s".formatted(convention.show(implied), convention.show(quote));
        return new RangeJudge(any -> quote - allowed, any -> quote + allowed, false)
                .judge(
                        "%s: %s apart; %s is allowed"
                                .formatted(compared, Figures.percent(gap / quote), Figures.percent(allowed / quote)),
                        new Criterion(
                                compared,
                                "within " + convention.show(allowed),
                                "The calibration's own formula can be an approximation, so an engine prices each quoted product again. The scenario may state the gap allowed; by default it is 1% of the quote.",
                                allowed - gap,
                                allowed),
                        List.of(witness),
                        miss)
                .with(new QuoteFigures(
                        null,
                        quote,
                        target.origin(),
                        implied,
                        witness.measurement().error()));
    }
}
