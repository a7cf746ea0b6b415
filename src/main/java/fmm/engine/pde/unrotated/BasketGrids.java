package fmm.engine.pde.unrotated;

import fmm.engine.BumpStencil;
import fmm.engine.pde.principal.LiveRates;
import fmm.engine.pde.principal.PrincipalGrid;
import fmm.engine.pde.principal.TimeGrid;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Unrotated grids: some rates are axes themselves, and axis 0 is one {@link Basket} of the rest. A CEV rate's boundary
 * at zero is then a face of the grid, and a rate that stands still does so along its own axis. On principal axes both
 * would be oblique.
 */
public final class BasketGrids {
    /** A count, not a time, so that results do not depend on the machine. */
    static final double WORK_BUDGET = 3e9;

    private static final double MOST_NODES = 6e6;
    /** In nodes: what a line costs however short it is. */
    private static final int SHORTEST_LINE = 12;

    private static final int FINEST_MESH = 16;
    /** What lies beyond a mesh's reach can be worth, as a fraction of the swap's standard deviation. */
    private static final double TAIL = 1e-10;
    /** In standard deviations, before a mesh's refinement divides them. */
    private static final double FIRST_CELL = 0.6;

    private static final double OTHER_CELL = 1.4;
    private static final double STEPS_PER_DEVIATION = 4;
    /** A rate that hardly moves still needs a mesh; this is against the largest relative move of any. */
    private static final double LEAST_MOVE = 0.05;

    /** The least that a basket is taken to move, against the same. */
    private static final double SMALLEST_SHARE = 0.3;

    /** @param apart the live rates that have an axis of their own, ascending */
    record Component(List<Integer> apart, int mesh) {}

    final LiveRates rates;

    private final BumpStencil stencil;
    private final List<LiveRates> legs;
    private final int leastStepsPerPeriod;
    private final Workers workers;
    /** By live rate, its share of the annuity. */
    private final double[] weights;

    /** All baskets of several rates share it, so that its error cancels between them. */
    private final BasketMesh sharedMesh;
    /** By live rate: for when it is alone on axis 0, and for when it has another axis. */
    private final List<BasketMesh> firstMeshes = new ArrayList<>();

    private final List<BasketMesh> otherMeshes = new ArrayList<>();
    private final Map<Integer, List<List<TimeGrid.Step>>> timeGrids = new ConcurrentHashMap<>();

    public BasketGrids(LiveRates rates, BumpStencil stencil, int leastStepsPerPeriod, Workers workers) {
        this.rates = rates;
        this.stencil = stencil;
        this.leastStepsPerPeriod = leastStepsPerPeriod;
        this.workers = workers;
        legs = stencil.legs().stream().map(leg -> rates.under(leg.model())).toList();
        double[] annuities = IntStream.range(0, rates.size())
                .mapToDouble(k -> rates.weight(k)
                        * rates.accrual(k)
                        * rates.model.market().discount(rates.rate(k)))
                .toArray();
        double annuity = Arrays.stream(annuities).reduce(0, Double::sum);
        weights = Arrays.stream(annuities).map(part -> part / annuity).toArray();
        List<Basket> singles = IntStream.range(0, rates.size())
                .mapToObj(k -> new Basket(rates, new int[] {k}, weights))
                .toList();
        double largest = singles.stream().mapToDouble(this::relativeMove).max().orElseThrow();
        for (Basket alone : singles) {
            double move = Math.max(relativeMove(alone), LEAST_MOVE * largest);
            firstMeshes.add(new BasketMesh(alone.beta, move, FIRST_CELL, alone.atStrike() / alone.today));
            otherMeshes.add(new BasketMesh(alone.beta, move, OTHER_CELL, 1));
        }
        Basket whole = new Basket(rates, rest(List.of()), weights);
        double cell = FIRST_CELL * Math.max(relativeMove(whole) / largest, SMALLEST_SHARE);
        sharedMesh = new BasketMesh(whole.beta, largest, cell, whole.atStrike() / whole.today);
    }

    private double relativeMove(Basket basket) {
        return basket.deviation(timeGrids(0).get(0), rates.claim.lastDate())
                * basket.diffusion(basket.today)
                / basket.today;
    }

    /** What a mesh divides the cells and the time steps by: 2, 3, 4, 6, 8, ... */
    private static int refinement(int mesh) {
        return (mesh % 2 == 0 ? 2 : 3) << (mesh / 2);
    }

    static Extrapolation newExtrapolation() {
        return new Extrapolation(mesh -> 1.0 / refinement(mesh));
    }

    private int[] rest(List<Integer> apart) {
        return IntStream.range(0, rates.size()).filter(k -> !apart.contains(k)).toArray();
    }

    double shareOfRest(List<Integer> apart) {
        return Arrays.stream(rest(apart)).mapToDouble(k -> weights[k]).reduce(0, Double::sum);
    }

    /** @param softened whether the rates follow their {@code Lamperti.Power} and not the model */
    double price(Component component, boolean softened) {
        return stencil.sumByLeg(leg -> {
            List<Basket> baskets = baskets(legs.get(leg), component);
            List<BasketAxis> axes = new ArrayList<>();
            for (int a = 0; a < baskets.size(); a++) {
                Basket basket = baskets.get(a);
                double[] nodes = mesh(component, a).nodes(basket.today, refinement(component.mesh()));
                axes.add(new BasketAxis(basket, nodes, basket.diffusions(nodes, softened)));
            }
            return new BasketSolve(
                            legs.get(leg), axes, timeGrids(component.mesh()).get(leg), workers)
                    .price();
        });
    }

    private List<Basket> baskets(LiveRates under, Component component) {
        return Stream.concat(
                        Stream.of(rest(component.apart())),
                        component.apart().stream().map(k -> new int[] {k}))
                .map(members -> new Basket(under, members, weights))
                .toList();
    }

    private BasketMesh mesh(Component component, int axis) {
        if (axis > 0) {
            return otherMeshes.get(component.apart().get(axis - 1));
        }
        int[] rest = rest(component.apart());
        return rest.length == 1 ? firstMeshes.get(rest[0]) : sharedMesh;
    }

    /** By leg. */
    private List<List<TimeGrid.Step>> timeGrids(int mesh) {
        return timeGrids.computeIfAbsent(
                mesh,
                m -> legs.stream()
                        .map(leg -> TimeGrid.byVariance(
                                rates, leg, STEPS_PER_DEVIATION, leastStepsPerPeriod, refinement(m)))
                        .toList());
    }

    /** On the grid that ends on this date. */
    private double nodes(Component component, int date) {
        double nodes = 1;
        List<Basket> baskets = baskets(rates, component);
        for (int a = 0; a < baskets.size(); a++) {
            if (baskets.get(a).needsAxis(timeGrids(0).get(0), date, a == 0)) {
                nodes *= mesh(component, a).intervals(refinement(component.mesh())) + 1;
            } else if (a == 0) {
                nodes *= SHORTEST_LINE;
            }
        }
        return nodes;
    }

    /** In node-steps, weighted by what each axis adds to one. */
    double work(Component component) {
        Map<Integer, Double> nodes = new HashMap<>();
        double nodeSteps = timeGrids(0).get(0).stream()
                .map(step -> nodes.computeIfAbsent(step.numeraireDate, date -> nodes(component, date)))
                .reduce(0.0, Double::sum);
        return nodeSteps
                * refinement(component.mesh())
                / refinement(0)
                * (component.apart().size() + 1)
                * legs.size();
    }

    /** @param factor what each component's work is multiplied by */
    boolean affords(List<Component> components, double workSoFar, int factor) {
        return workSoFar + factor * components.stream().map(this::work).reduce(0.0, Double::sum) <= WORK_BUDGET
                && components.stream()
                        .allMatch(component -> component.mesh() <= FINEST_MESH
                                && IntStream.rangeClosed(rates.claim.firstDate(), rates.claim.lastDate())
                                        .allMatch(date -> nodes(component, date) <= MOST_NODES));
    }

    double irreducibleError(double value) {
        return PrincipalGrid.irreducibleError(rates, stencil, value) + TAIL * rates.axes.valueScale() / stencil.scale();
    }
}
