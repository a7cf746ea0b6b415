package fmm.engine.pde;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.pde.claim.Approximation;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.ClaimSum;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.claim.SingleGrid;
import fmm.engine.pde.combination.Combination;
import fmm.engine.pde.combination.Components;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.PrincipalComponents;
import fmm.engine.pde.principal.PrincipalGrid;
import fmm.engine.pde.shortrate.Romberg;
import fmm.engine.pde.shortrate.ShortRateGrid;
import fmm.engine.pde.turning.TurningComponents;
import fmm.engine.pde.unrotated.AbsorptionCorrection;
import fmm.engine.pde.unrotated.BasketGrids;
import fmm.engine.pde.unrotated.Corrected;
import fmm.engine.pde.unrotated.OwnAxes;
import fmm.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses the kind of grid on which an engine values each claim. */
record GridChoice(PdeEngine engine, Execution execution) {
    private static final int MOST_ABSORBED_ON_OWN_AXES = 2;
    private static final int MOST_QUIET_ON_OWN_AXES = 4;
    private static final int MOST_EUROPEAN_RATES_ON_TURNING_AXES = 5;
    private static final double LAST_DIGITS = 1e-5;

    Approximation approximate(BumpStencil stencil, Claim claim) {
        Model model = stencil.base();
        Optional<Discretisation> problem = engine.discretise(model, claim);
        if (problem.isEmpty()) {
            return new Approximation.Exact(stencil.sum(leg -> claim.valueOnTodaysCurve(leg.market())));
        }
        if (claim.firstDate() == 0) {
            return chooseToday(stencil, claim);
        }
        if (problem.get() instanceof ShortRateGrid shortRate && engine.combines()) {
            return new Romberg(shortRate, stencil, leastSteps(), execution.workers());
        }
        return problem.get() instanceof PrincipalGrid principal
                ? automatically(principal, stencil)
                : onGrids(problem.get(), stencil);
    }

    /** Principal axes serve unless a boundary or a quiet period lies oblique to them. */
    private Approximation automatically(PrincipalGrid problem, BumpStencil stencil) {
        LiveRates rates = problem.rates();
        boolean absorbs = rates.canBeAbsorbed();
        Supplier<BasketGrids> baskets = () -> new BasketGrids(rates, stencil, leastSteps(), execution.workers());
        if (engine.combines()
                && ((absorbs && rates.size() <= MOST_ABSORBED_ON_OWN_AXES)
                        || (rates.size() <= MOST_QUIET_ON_OWN_AXES && rates.hasQuietPeriods()))) {
            return new OwnAxes(baskets.get(), execution);
        }
        Approximation onPrincipalAxes = onGrids(problem, stencil);
        if (!absorbs) {
            return onPrincipalAxes;
        }
        Corrected corrected = new Corrected(onPrincipalAxes, new AbsorptionCorrection(baskets.get(), execution));
        return engine.combines() ? corrected : corrected.withNegligibleErrorInCorrection();
    }

    private Approximation onGrids(Discretisation problem, BumpStencil stencil) {
        return engine.combines()
                ? new Combination(components(((PrincipalGrid) problem).rates(), stencil), execution)
                : new SingleGrid(problem, stencil, engine.startingResolution(problem), execution);
    }

    private Components components(LiveRates rates, BumpStencil stencil) {
        if (suitsTurningAxes(rates)) {
            TurningComponents turning = new TurningComponents(rates, stencil, leastSteps(), execution.workers());
            if (turning.isTrusted()) {
                return turning;
            }
        }
        return new PrincipalComponents(rates, stencil, leastSteps(), execution.workers());
    }

    /** A European has nothing to turn, but if its kink is nearly flat, polynomials reach its last digits far sooner than differences. */
    private boolean suitsTurningAxes(LiveRates rates) {
        Claim claim = rates.claim;
        boolean lastDigits = rates.size() > 1
                && rates.size() <= MOST_EUROPEAN_RATES_ON_TURNING_AXES
                && engine.toleranceFor(rates.model, claim).relative() < LAST_DIGITS
                && !rates.hasCurvedKinks();
        return (claim.dates().size() > 1 || lastDigits)
                && !rates.hasVaryingSlopes()
                && (!rates.hasQuietPeriods() || rates.movesInStep())
                && !rates.axes.isHedged();
    }

    private int leastSteps() {
        return Objects.requireNonNullElse(engine.steps(), 0);
    }

    /** Exercise today needs no grid, and smoothing its kink would only blur the price. */
    private Approximation chooseToday(BumpStencil stencil, Claim claim) {
        Claim now = claim.on(List.of(0));
        Approximation later = approximate(BumpStencil.of(stencil.base()), claim.afterToday());
        if (engine.intervals() == null) {
            new ClaimSum(List.of(later))
                    .refineTo(value -> engine.toleranceFor(stencil.base(), claim)
                            .allowance(value, BumpStencil.of(stencil.base())));
        }
        if (now.valueOnTodaysCurve(stencil.base().market()) > later.value() + later.error()) {
            return approximate(stencil, now);
        }
        return stencil.isPrice() ? later : approximate(stencil, claim.afterToday());
    }
}
