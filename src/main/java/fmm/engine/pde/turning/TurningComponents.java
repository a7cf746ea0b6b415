package fmm.engine.pde.turning;

import fmm.engine.BumpStencil;
import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.combination.Components;
import fmm.engine.pde.principal.Frame;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.PrincipalGrid;
import fmm.engine.pde.principal.TimeGrid;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.HermiteAxis;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Component grids on {@link TurningAxes}. In direction 0, mesh m halves axis 0's spacing and the time step m times.
 * Direction 1 adds axes, always the leading ones, since each can stand in for those before it. The further directions add nodes to
 * axis 1, to axis 2 and so on, which are {@link HermiteAxis Hermite axes}; the last of them does so to all that are left.
 */
public final class TurningComponents implements Components {
    /** What the tails beyond the domain can be worth, as a fraction of the swap's standard deviation. */
    private static final double TAIL = 1e-10;

    /** A turn blends every line into every other, and so many cost as much as one axis of one step. */
    private static final double LINES_FOR_A_STEP = 16;

    private static final double MOST_OBLIQUENESS = 4;
    private static final double MOST_FANNING = 8;
    private static final double LEAST_DIFFUSION_AFTER_TURNS = 0.25;

    private static final int DIRECTIONS = 6;
    private static final int MORE_AXES = 1;
    private static final double FASTEST_FALL_IN_MESHES = 16;
    private static final double FASTEST_FALL_IN_AXES = 2;
    private static final double FASTEST_FALL_IN_NODES = 4;
    /** Beyond this many, a polynomial's extrapolation magnifies rounding too much. */
    private static final int MOST_HERMITE_NODES = 15;

    private final LiveRates rates;
    private final BumpStencil stencil;
    private final List<LiveRates> legs;
    private final int leastStepsPerPeriod;
    private final Workers workers;
    private final Stages stages;
    /** By leg and stage, the covariance of the rates' y. */
    private final List<List<double[][]>> totals;

    private final double obliqueness;
    /** Polynomials close in slowly on kinks that are oblique or curved. */
    private final double cautionInNodes;

    private final Map<Integer, List<List<List<TimeGrid.Step>>>> timeGrids = new ConcurrentHashMap<>();

    public TurningComponents(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Workers workers) {
        this.rates = rates;
        this.stencil = stencil;
        this.leastStepsPerPeriod = leastStepsPerPeriod;
        this.workers = workers;
        stages = new Stages(rates, workers);
        legs = stencil.legs().stream().map(leg -> rates.under(leg.model())).toList();
        totals = legs.stream().map(stages::totals).toList();
        obliqueness = stages.obliqueness();
        cautionInNodes = Math.max(turns() && !rates.hasCurvedKinks() ? 1 : 2, obliqueness);
    }

    /** Whether polynomials follow its values well enough for their error to be told. */
    public boolean isTrusted() {
        return obliqueness <= MOST_OBLIQUENESS
                && stages.fanning() <= MOST_FANNING
                && stages.diffusionAfterTurns(axes(0)) >= LEAST_DIFFUSION_AFTER_TURNS;
    }

    @Override
    public int directions() {
        return Math.min(DIRECTIONS, rates.size() + 1);
    }

    @Override
    public Map<Integer, Double> rule(int direction, int level) {
        return direction == 0 ? Components.extrapolation(0, level, mesh -> Math.scalb(1.0, -mesh)) : Map.of(level, 1.0);
    }

    @Override
    public List<Integer> canonical(List<Integer> component) {
        List<Integer> simplest = new ArrayList<>(component);
        int axes = axes(component.get(MORE_AXES));
        while (simplest.get(MORE_AXES) > 0 && axes(simplest.get(MORE_AXES) - 1) == axes) {
            simplest.set(MORE_AXES, simplest.get(MORE_AXES) - 1);
        }
        for (int direction = axes + 1; direction < simplest.size(); direction++) {
            simplest.set(direction, 0);
        }
        return simplest;
    }

    @Override
    public double fastestTrustedFall(int direction) {
        return switch (direction) {
            case 0 -> FASTEST_FALL_IN_MESHES;
            case MORE_AXES -> FASTEST_FALL_IN_AXES;
            // A polynomial closes in on an oblique kink only at this rate.
            default -> Math.min(FASTEST_FALL_IN_NODES, 1 + 1 / obliqueness);
        };
    }

    @Override
    public double caution(List<Integer> index) {
        // The rates' variance that the axes leave out falls only slowly with their number.
        boolean fewAxes = index.get(MORE_AXES) > 0 && axes(index.get(MORE_AXES)) < rates.size();
        boolean fewNodes = index.stream().skip(MORE_AXES + 1).anyMatch(level -> level > 0);
        return Math.max(fewAxes ? 2 : 1, fewNodes ? cautionInNodes : 1);
    }

    @Override
    public int liveRates() {
        return rates.size();
    }

    @Override
    public double irreducibleError(double value) {
        return PrincipalGrid.irreducibleError(rates, stencil, value) + TAIL * rates.axes.valueScale() / stencil.scale();
    }

    private record Key(BumpStencil stencil, Claim claim, Flaw flaw, int leastStepsPerPeriod) {}

    @Override
    public Record key() {
        return new Key(stencil, rates.claim, rates.flaw, leastStepsPerPeriod);
    }

    private boolean turns() {
        return stages.count() > 1;
    }

    private int axes(int mesh) {
        return Math.min(rates.size(), (turns() ? 3 : 2) + mesh);
    }

    /** 3, 5, 7, ...; a Bermudan's axis 1 starts at 5. An even number would leave out the likeliest state. */
    private int hermiteNodes(List<Integer> component, int axis) {
        return (axis == 1 && turns() ? 5 : 3) + 2 * component.get(Math.min(axis + 1, component.size() - 1));
    }

    private double lines(List<Integer> component) {
        return IntStream.range(1, axes(component.get(MORE_AXES)))
                .map(a -> hermiteNodes(component, a))
                .mapToDouble(nodes -> nodes > MOST_HERMITE_NODES ? Double.POSITIVE_INFINITY : nodes)
                .reduce(1, (a, b) -> a * b);
    }

    @Override
    public double nodes(List<Integer> component) {
        return lines(component) * stages.intervals(stages.count() - 1, component.get(0));
    }

    @Override
    public double work(List<Integer> component) {
        double steps = Math.scalb(
                (double) timeGrids(0).get(0).stream().mapToInt(List::size).sum(), component.get(0));
        double blends = turns() ? (stages.count() - 1) * lines(component) / LINES_FOR_A_STEP : 0;
        return nodes(component)
                * (steps * (axes(component.get(MORE_AXES)) + rates.size() / 16.0) + blends)
                * legs.size();
    }

    @Override
    public double solve(List<Integer> component) {
        DateCondition condition = new DateCondition(rates.claim, rates.flaw);
        return stencil.sumByLeg(leg -> {
            TurningSolve solve = new TurningSolve(legs.get(leg), condition);
            for (int stage = 0; stage < stages.count(); stage++) {
                Frame frame = stages.frame(stage, axes(component.get(MORE_AXES)));
                List<Axis> axes = new ArrayList<>(List.of(stages.firstAxis(stage, component.get(0))));
                for (int a = 1; a < frame.size(); a++) {
                    axes.add(HermiteAxis.of(hermiteNodes(component, a)).axis);
                }
                solve.addStage(
                        frame,
                        new Grid(axes, workers),
                        timeGrids(component.get(0)).get(leg).get(stage),
                        totals.get(leg).get(stage));
            }
            return solve.price();
        });
    }

    /** By leg and stage. */
    private List<List<List<TimeGrid.Step>>> timeGrids(int mesh) {
        return timeGrids.computeIfAbsent(
                mesh,
                m -> legs.stream()
                        .map(leg -> stages.steps(leg, leastStepsPerPeriod, m))
                        .toList());
    }
}
