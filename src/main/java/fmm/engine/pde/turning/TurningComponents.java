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
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Component grids on {@link TurningAxes}. In direction 0, mesh m halves axis 0's spacing and the time step m times.
 * Direction 1 adds axes, always the leading ones, since each can stand in for those before it. The further directions add nodes to
 * axis 1, to axis 2 and so on, which are {@link HermiteAxis Hermite axes}; the last of them does so to all that are left.
 */
public final class TurningComponents implements Components {
    /** In standard deviations, as are the spacings. */
    private static final double HALF_WIDTH = 6.5;

    private static final double COARSEST_SPACING = 0.3;
    private static final double FINEST_STARTING_SPACING = 0.06;
    /** In standard deviations of the move between exercise dates. */
    private static final double SPACING_BETWEEN_DATES = 0.8;
    /** For each node in a standard deviation of the move. */
    private static final double STEPS_PER_NODE = 1.7;
    /** What the tails beyond the domain can be worth, as a fraction of the swap's standard deviation. */
    private static final double TAIL = 1e-10;

    private static final double LINES_FOR_A_STEP = 16;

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
    private final List<Integer> dates;
    /** By exercise date. */
    private final List<Frame> frames;
    /** By leg and exercise date, the covariance of the rates' y. */
    private final List<List<double[][]>> totals;
    /** Of axis 0's coarsest mesh, by exercise date. */
    private final double[] spacings;

    private final double[] halfWidths;
    private final double obliqueness;
    private final Map<Integer, List<List<List<TimeGrid.Step>>>> timeGrids = new ConcurrentHashMap<>();

    public TurningComponents(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Workers workers) {
        this.rates = rates;
        this.stencil = stencil;
        this.leastStepsPerPeriod = leastStepsPerPeriod;
        this.workers = workers;
        dates = rates.claim.dates();
        legs = stencil.legs().stream().map(leg -> rates.under(leg.model())).toList();
        totals = legs.stream().map(this::totals).toList();
        List<double[][]> base = totals(rates);
        frames = workers.map(dates.size(), index -> TurningAxes.of(rates, index, base.get(index)));
        spacings = new double[dates.size()];
        halfWidths = new double[dates.size()];
        for (int index = 0; index < spacings.length; index++) {
            double tilt = rates.tilt(frames.get(index).loading(0));
            // The coarsest grid must see the diffusion to and from its date, and the growth of the rates.
            double move = Math.min(move(index), move(Math.min(index + 1, spacings.length - 1)));
            double spacing = Math.min(COARSEST_SPACING / Math.max(1, tilt), SPACING_BETWEEN_DATES * move);
            spacings[index] = Math.max(spacing, FINEST_STARTING_SPACING);
            halfWidths[index] = HALF_WIDTH + tilt;
        }
        obliqueness = findObliqueness();
    }

    private List<double[][]> totals(LiveRates leg) {
        return dates.stream().map(date -> leg.covariance.between(0, time(date))).toList();
    }

    private double time(int date) {
        return rates.model.tenor().time(date);
    }

    private double move(int index) {
        return move(index, index == 0 ? 0 : dates.get(index - 1), dates.get(index));
    }

    /** The standard deviation of an exercise date's axis 0 between two tenor dates. */
    private double move(int index, int start, int end) {
        return Math.sqrt(
                frames.get(index).on(new int[] {0}).project(rates.covariance.between(time(start), time(end)))[0][0]);
    }

    /** The index of the first exercise date that is not before a tenor date. */
    private int stageOf(int date) {
        int found = Collections.binarySearch(dates, date);
        return found >= 0 ? found : -found - 1;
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
        return Math.max(fewAxes ? 2 : 1, fewNodes ? obliqueness : 1);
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
        return dates.size() > 1;
    }

    private int axes(int mesh) {
        return Math.min(rates.size(), (turns() ? 3 : 2) + mesh);
    }

    /** 3, 5, 7, ...; a Bermudan's axis 1 starts at 5. An even number would leave out the likeliest state. */
    private int hermiteNodes(List<Integer> component, int axis) {
        return (axis == 1 && turns() ? 5 : 3) + 2 * component.get(Math.min(axis + 1, component.size() - 1));
    }

    private int intervals(int index, int mesh) {
        return (2 * (int) Math.ceil(halfWidths[index] / spacings[index])) << mesh;
    }

    @Override
    public double nodes(List<Integer> component) {
        double lines = IntStream.range(1, axes(component.get(MORE_AXES)))
                .map(a -> hermiteNodes(component, a))
                .mapToDouble(nodes -> nodes > MOST_HERMITE_NODES ? Double.POSITIVE_INFINITY : nodes)
                .reduce(1, (a, b) -> a * b);
        return lines * intervals(dates.size() - 1, component.get(0));
    }

    @Override
    public double work(List<Integer> component) {
        double steps = Math.scalb(
                (double) timeGrids(0).get(0).stream().mapToInt(List::size).sum(), component.get(0));
        double lines = nodes(component) / intervals(dates.size() - 1, component.get(0));
        // A turn blends every line into every other.
        double blends = (dates.size() - 1) * lines / LINES_FOR_A_STEP;
        return nodes(component)
                * (steps * (axes(component.get(MORE_AXES)) + rates.size() / 8.0) + blends)
                * legs.size();
    }

    @Override
    public double solve(List<Integer> component) {
        int[] active = IntStream.range(0, axes(component.get(MORE_AXES))).toArray();
        DateCondition condition = new DateCondition(rates.claim, rates.flaw);
        return stencil.sumByLeg(leg -> {
            TurningSolve solve = new TurningSolve(legs.get(leg), condition);
            for (int index = 0; index < dates.size(); index++) {
                Frame frame = frames.get(index).on(active);
                List<Axis> axes =
                        new ArrayList<>(List.of(Axis.centred(halfWidths[index], intervals(index, component.get(0)))));
                for (int a = 1; a < frame.size(); a++) {
                    axes.add(HermiteAxis.of(hermiteNodes(component, a)).axis);
                }
                solve.addStage(
                        frame,
                        new Grid(axes, workers),
                        timeGrids(component.get(0)).get(leg).get(index),
                        totals.get(leg).get(index));
            }
            return solve.price();
        });
    }

    /** By leg and exercise date. */
    private List<List<List<TimeGrid.Step>>> timeGrids(int mesh) {
        return timeGrids.computeIfAbsent(
                mesh,
                m -> legs.stream()
                        .map(leg -> TimeGrid.byStretch(rates, leg, (start, end) -> steps(start, end) << m))
                        .map(all -> List.copyOf(all.stream()
                                .collect(Collectors.groupingBy(
                                        step -> stageOf(step.numeraireDate), TreeMap::new, Collectors.toList()))
                                .values()))
                        .toList());
    }

    private int steps(int start, int end) {
        int index = stageOf(end);
        int steps = (int) Math.ceil(STEPS_PER_NODE * move(index, start, end) / spacings[index]);
        return Math.max(Math.max(2, steps), leastStepsPerPeriod * (end - start));
    }

    /** The square of how far a standard deviation on the other axes moves the next date's kink, in widths of that kink. */
    public double obliqueness() {
        return obliqueness;
    }

    private double findObliqueness() {
        double sum = 0;
        double weights = 0;
        for (int index = 1; index < dates.size(); index++) {
            double[] moves = frames.get(index).on(new int[] {0}).from(frames.get(index - 1))[0];
            double weight = dates.size() - index;
            sum += weight * (Rows.dot(moves, moves) - moves[0] * moves[0]) / (move(index) * move(index));
            weights += weight;
        }
        return weights == 0 ? 0 : sum / weights;
    }
}
