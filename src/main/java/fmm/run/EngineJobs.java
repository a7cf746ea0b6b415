package fmm.run;

import fmm.check.Request;
import fmm.check.ScatterRequest;
import fmm.check.StudyRequest;
import fmm.check.Subject;
import fmm.engine.BumpStencil;
import fmm.engine.Engine;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.SamplingEngine;
import fmm.engine.Sensitivity;
import fmm.engine.Shortfall;
import fmm.model.Model;
import fmm.product.Product;
import fmm.run.job.Job;
import fmm.trade.Booking;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns what is asked of one engine in one model case into jobs, per unit notional. Seeded faults go in here. */
final class EngineJobs {
    private final FaultInjection injection;
    private final ModelCase modelCase;
    private final Engine engine;
    private final Model model;
    private final @Nullable Booking booking;

    EngineJobs(NamedEngine named, ModelCase modelCase, FaultInjection offered) {
        injection = offered.reaches(named) ? offered : FaultInjection.NONE;
        this.modelCase = modelCase;
        Booking given = modelCase.booking();
        booking = given == null ? null : injection.booking(given);
        engine = modelCase.engine(injection.engine(named.engine()), booking);
        model = injection.model(
                booking == null || booking.equals(given)
                        ? modelCase.model()
                        : modelCase.model().with(booking.periods()));
    }

    private @Nullable Sensitivity asSeen(@Nullable Sensitivity sensitivity) {
        return sensitivity == null ? null : modelCase.resolve(sensitivity, booking);
    }

    /** What the coupons that are fixed already add to a value of one product. */
    double settled(Request request) {
        if (model.market().settled().isEmpty()) {
            return 0;
        }
        Product product = injection.product(request.portfolio().products().get(0));
        Sensitivity sensitivity = asSeen(request.sensitivity());
        BumpStencil stencil =
                sensitivity == null ? BumpStencil.of(model) : sensitivity.stencil(model, BumpStencil.FINE_BUMP);
        return stencil.sum(leg -> product.settledValue(leg.market()));
    }

    Job.Pricing pricing(PricingPlan.Kind kind, List<Request> requests) {
        List<Portfolio> portfolios =
                requests.stream().map(request -> asSeen(request.portfolio())).toList();
        return new Job.Pricing(engine, model, portfolios, asSeen(kind.sensitivity()), kind.onCommonPaths());
    }

    Job.Sharpening sharpening(PricingPlan.Kind kind, List<Shortfall> shortfalls) {
        List<Shortfall> seen = shortfalls.stream()
                .map(each -> new Shortfall(asSeen(each.portfolio()), each.pilot(), each.goal()))
                .toList();
        return new Job.Sharpening(engine, model, seen, asSeen(kind.sensitivity()));
    }

    Job.Refining refining(StudyRequest request) {
        return new Job.Refining((GridEngine) engine, model, asSeen(request.subject()), request.refinement());
    }

    Job.Scattering scattering(ScatterRequest request) {
        return new Job.Scattering(
                (SamplingEngine) engine, model, asSeen(request.subject()), request.paths(), request.runs());
    }

    private Product asSeen(Subject subject) {
        return injection.product(subject.trade().product());
    }

    private Portfolio asSeen(Portfolio portfolio) {
        return new Portfolio(portfolio.holdings().stream()
                .map(held -> new Portfolio.Holding(held.weight(), injection.product(held.product())))
                .toList());
    }
}
