package fmm.engine.pde.principal;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.Flaw;
import fmm.engine.Memo;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Grid;
import fmm.numerics.Lagrange;
import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The anisotropic grids that a {@link Combination} is made of, each solved once. A component names one
 * mesh for each principal axis. On axis 0, mesh m halves the spacing and the time step m times. On
 * the others, mesh 0 is frozen, mesh 1 has three nodes, and later ones are ever finer.
 */
final class ComponentGrids {
    private static final double COARSEST_FIRST_SPACING = 0.3;
    private static final double FINEST_STARTING_SPACING = 0.06;
    /** In standard deviations of the move between exercise dates; any coarser, and one kink is still rough at the next. */
    private static final double SPACING_BETWEEN_DATES = 0.6;
    /** Enough for the graded steps to damp the grid's highest frequency, for each node in a standard deviation. */
    private static final double STEPS_PER_NODE = 3;

    /** Against one for each axis. */
    private static final double CEV_WORK = 6;

    private static final double WORK_WORTH_KEEPING = 2e5;
    private static final int FIRST_EXTRAPOLATED_MESH = 2;
    private static final int EXTRAPOLATION_TERMS = 3;

    private final LiveRates rates;
    private final BumpStencil stencil;
    private final List<LiveRates> legs;
    private final int leastStepsPerPeriod;
    private final Workers workers;
    private final Memo memo;
    private final double firstHalfWidth;
    private final int coarsestIntervals;
    private final Map<Integer, List<List<TimeGrid.Step>>> timeGrids = new ConcurrentHashMap<>();
    private final Map<List<Integer>, Double> prices = new HashMap<>();

    ComponentGrids(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Execution execution) {
        this.stencil = stencil;
        legs = stencil.legs().stream().map(leg -> rates.under(leg.model())).toList();
        this.rates = rates;
        this.leastStepsPerPeriod = leastStepsPerPeriod;
        workers = execution.workers();
        memo = execution.memo();
        firstHalfWidth = PrincipalGrid.halfWidth(rates, 0);
        // The coarsest grid must see the diffusion between exercise dates, and the growth of the rates.
        double spacing = Math.min(COARSEST_FIRST_SPACING, COARSEST_FIRST_SPACING / rates.tilt(0));
        int previous = 0;
        for (int date : rates.claim.dates()) {
            spacing = Math.min(spacing, SPACING_BETWEEN_DATES * Math.sqrt(TimeGrid.share(rates, previous, date)));
            previous = date;
        }
        coarsestIntervals = 2 * (int) Math.ceil(firstHalfWidth / Math.max(spacing, FINEST_STARTING_SPACING));
    }

    /** The weight of each mesh in an axis's best estimate at a level: extrapolation in the square of the spacing. */
    static Map<Integer, Double> rule(int axis, int level) {
        if (axis > 0 && level < FIRST_EXTRAPOLATED_MESH) {
            return Map.of(level, 1.0);
        }
        int finest = axis == 0 ? level : level + 1;
        int coarsest = Math.max(axis == 0 ? 0 : FIRST_EXTRAPOLATED_MESH, finest - EXTRAPOLATION_TERMS + 1);
        double[] squares = IntStream.rangeClosed(coarsest, finest)
                .mapToDouble(mesh -> axis == 0 ? Math.scalb(1.0, -mesh) : spacing(mesh))
                .map(spacing -> spacing * spacing)
                .toArray();
        double[] weights = Lagrange.weights(squares, 0);
        Map<Integer, Double> rule = new TreeMap<>();
        for (int i = 0; i < weights.length; i++) {
            rule.put(coarsest + i, weights[i]);
        }
        return rule;
    }

    /** 1.5, 1, 0.75, 0.5, ... standard deviations. */
    private static double spacing(int mesh) {
        return Math.scalb(mesh % 2 == 0 ? 3.0 : 2.0, -(mesh / 2));
    }

    int solved() {
        return prices.size();
    }

    boolean isSolved(List<Integer> component) {
        return prices.containsKey(component);
    }

    double price(List<Integer> component) {
        return Objects.requireNonNull(prices.get(component));
    }

    void solve(List<List<Integer>> components) {
        List<Double> results = workers.map(components.size(), i -> recall(components.get(i)));
        for (int i = 0; i < components.size(); i++) {
            prices.put(components.get(i), results.get(i));
        }
    }

    double nodes(List<Integer> component) {
        return Arrays.stream(active(component))
                .mapToDouble(a -> intervals(a, component.get(a)) + 1)
                .reduce(1, (a, b) -> a * b);
    }

    /** In node-steps, weighted by what each axis and rate adds to one. */
    double work(List<Integer> component) {
        double steps = Math.scalb((double) timeGrids(0).get(0).size(), component.get(0));
        double forRates = rates.hasVaryingSlopes() ? Math.max(CEV_WORK, rates.size()) : rates.size() / 8.0;
        return nodes(component) * steps * (active(component).length + forRates) * legs.size();
    }

    private record Key(BumpStencil stencil, Claim claim, Flaw flaw, int leastStepsPerPeriod, List<Integer> component) {}

    private double recall(List<Integer> component) {
        return work(component) < WORK_WORTH_KEEPING
                ? solveOne(component)
                : memo.get(
                        new Key(stencil, rates.claim, rates.flaw, leastStepsPerPeriod, component),
                        () -> solveOne(component));
    }

    private double solveOne(List<Integer> component) {
        int[] active = active(component);
        List<Axis> axes =
                Arrays.stream(active).mapToObj(a -> axis(a, component.get(a))).toList();
        DateCondition condition = new DateCondition(rates.claim, rates.flaw);
        // Only axis 0 is stiff, so nu = theta is stable. It must also be the same on every component,
        // or their differences would show the change of nu and not the axis that was added.
        return stencil.sumByLeg(leg -> new PrincipalSolve(legs.get(leg), active, new Grid(axes, workers))
                .under(condition)
                .run(timeGrids(component.get(0)).get(leg), 1, fraction -> {})
                .price());
    }

    /** By leg. */
    private List<List<TimeGrid.Step>> timeGrids(int mesh) {
        double stepsPerDeviation = STEPS_PER_NODE * coarsestIntervals / (2 * firstHalfWidth);
        return timeGrids.computeIfAbsent(
                mesh,
                m -> legs.stream()
                        .map(leg -> TimeGrid.byVariance(rates, leg, stepsPerDeviation, leastStepsPerPeriod, 1 << m))
                        .toList());
    }

    private static int[] active(List<Integer> component) {
        return IntStream.range(0, component.size())
                .filter(a -> a == 0 || component.get(a) > 0)
                .toArray();
    }

    private Axis axis(int axis, int mesh) {
        int intervals = intervals(axis, mesh);
        if (axis == 0) {
            return Axis.centred(firstHalfWidth, intervals);
        }
        return Axis.centred(mesh == 1 ? PrincipalSolve.THREE_POINT_SPACING : spacing(mesh) * intervals / 2, intervals);
    }

    private int intervals(int axis, int mesh) {
        if (axis == 0) {
            return coarsestIntervals << mesh;
        }
        return mesh == 1 ? 2 : 2 * (int) Math.round(PrincipalGrid.halfWidth(rates, axis) / spacing(mesh));
    }
}
