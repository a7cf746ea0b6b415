package fmm.engine.pde.principal;

import fmm.engine.BumpStencil;
import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.combination.Components;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Grid;
import fmm.numerics.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Component grids on fixed principal axes. On axis 0, mesh m halves the spacing and the time step m times. On the others,
 * mesh 0 is frozen, mesh 1 has three nodes, and later ones are ever finer.
 */
public final class PrincipalComponents implements Components {
    private static final double COARSEST_FIRST_SPACING = 0.3;
    private static final double FINEST_STARTING_SPACING = 0.06;
    /** In standard deviations of the move between exercise dates; any coarser, and one kink is still rough at the next. */
    private static final double SPACING_BETWEEN_DATES = 0.6;
    /** Enough for the graded steps to damp the grid's highest frequency, for each node in a standard deviation. */
    private static final double STEPS_PER_NODE = 3;

    /** Against one for each axis. */
    private static final double CEV_WORK = 6;

    private static final double FASTEST_TRUSTED_FALL = 16;
    private static final int FIRST_EXTRAPOLATED_MESH = 2;

    private final LiveRates rates;
    private final BumpStencil stencil;
    private final List<LiveRates> legs;
    private final int leastStepsPerPeriod;
    private final Workers workers;
    private final double firstHalfWidth;
    private final int coarsestIntervals;
    private final Map<Integer, List<List<TimeGrid.Step>>> timeGrids = new ConcurrentHashMap<>();
    /** Surpluses may then hardly fall from one level to the next. */
    private final boolean quiet;

    public PrincipalComponents(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Workers workers) {
        this.stencil = stencil;
        legs = stencil.legs().stream().map(leg -> rates.under(leg.model())).toList();
        this.rates = rates;
        this.leastStepsPerPeriod = leastStepsPerPeriod;
        this.workers = workers;
        quiet = rates.hasQuietPeriods();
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

    @Override
    public int directions() {
        return rates.size();
    }

    @Override
    public Map<Integer, Double> rule(int axis, int level) {
        if (axis == 0) {
            return Components.extrapolation(0, level, mesh -> Math.scalb(1.0, -mesh));
        }
        return level < FIRST_EXTRAPOLATED_MESH
                ? Map.of(level, 1.0)
                : Components.extrapolation(FIRST_EXTRAPOLATED_MESH, level + 1, PrincipalComponents::spacing);
    }

    /** 1.5, 1, 0.75, 0.5, ... standard deviations. */
    private static double spacing(int mesh) {
        return Math.scalb(mesh % 2 == 0 ? 3.0 : 2.0, -(mesh / 2));
    }

    @Override
    public double fastestTrustedFall(int axis) {
        return quiet ? 0.5 : FASTEST_TRUSTED_FALL;
    }

    @Override
    public double caution(List<Integer> index) {
        // Three nodes can miss as much of an axis's effect as they find.
        return (index.subList(1, index.size()).contains(1) ? 2 : 1) * (quiet ? 2 : 1);
    }

    @Override
    public int liveRates() {
        return rates.size();
    }

    @Override
    public double irreducibleError(double value) {
        return PrincipalGrid.irreducibleError(rates, stencil, value);
    }

    @Override
    public double nodes(List<Integer> component) {
        return Arrays.stream(active(component))
                .mapToDouble(a -> intervals(a, component.get(a)) + 1)
                .reduce(1, (a, b) -> a * b);
    }

    @Override
    public double work(List<Integer> component) {
        double steps = Math.scalb((double) timeGrids(0).get(0).size(), component.get(0));
        double forRates = rates.hasVaryingSlopes() ? Math.max(CEV_WORK, rates.size()) : rates.size() / 8.0;
        return nodes(component) * steps * (active(component).length + forRates) * legs.size();
    }

    private record Key(BumpStencil stencil, Claim claim, Flaw flaw, int leastStepsPerPeriod) {}

    @Override
    public Record key() {
        return new Key(stencil, rates.claim, rates.flaw, leastStepsPerPeriod);
    }

    @Override
    public double solve(List<Integer> component) {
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
