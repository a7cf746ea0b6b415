package fmm.run;

import fmm.check.Request;
import fmm.check.ScatterRequest;
import fmm.check.StudyRequest;
import fmm.check.Subject;
import fmm.engine.Engine;
import fmm.engine.GridEngine;
import fmm.engine.NamedEngine;
import fmm.engine.Portfolio;
import fmm.engine.SamplingEngine;
import fmm.engine.Shortfall;
import fmm.model.Model;
import fmm.product.Product;
import java.util.List;

/** Turns what is asked of one engine in one model case into jobs, per unit notional. Seeded faults go in here. */
final class EngineJobs {
    private final FaultInjection injection;
    private final Engine engine;
    private final Model model;

    EngineJobs(NamedEngine named, ModelCase modelCase, FaultInjection offered) {
        injection = offered.reaches(named) ? offered : FaultInjection.NONE;
        engine = injection.engine(named.engine());
        model = injection.model(modelCase.model());
    }

    Job.Pricing pricing(PricingPlan.Kind kind, List<Request> requests) {
        List<Portfolio> portfolios =
                requests.stream().map(request -> asSeen(request.portfolio())).toList();
        return new Job.Pricing(engine, model, portfolios, kind.sensitivity(), kind.onCommonPaths());
    }

    Job.Sharpening sharpening(PricingPlan.Kind kind, List<Shortfall> shortfalls) {
        List<Shortfall> seen = shortfalls.stream()
                .map(each -> new Shortfall(asSeen(each.portfolio()), each.pilot(), each.goal()))
                .toList();
        return new Job.Sharpening(engine, model, seen, kind.sensitivity());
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
