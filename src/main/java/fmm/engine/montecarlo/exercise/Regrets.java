package fmm.engine.montecarlo.exercise;

import fmm.engine.montecarlo.path.Normals;
import fmm.engine.montecarlo.path.Paths;
import fmm.engine.montecarlo.path.RandomStream;
import fmm.numerics.Hashing;
import fmm.numerics.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/**
 * What a holder who could see the future would gain over an exercise rule, path by path, after paying the martingale of
 * the rule's own value. Noise in the inner paths only raises it, so few are spent where the choice is plain.
 */
public final class Regrets {
    private static final int FEWEST_INNER_PATHS = 4;
    /** A choice is plain if it is this many standard errors from being regretted. */
    private static final double PLAIN = 5;

    /** @param origins by inner path, the outer one that it starts from */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Batch(long number, int[] origins) {}

    private final Route route;
    private final ExerciseRule rule;
    private final int innerPaths;
    private final boolean thins;
    private final long seed;
    private final Workers workers;
    private final Queue<InnerPaths> idle = new ConcurrentLinkedQueue<>();
    private long work;

    /** @param thins false to give every node all its inner paths, on numbers that are the same under nearby models */
    public Regrets(Route route, ExerciseRule rule, int innerPaths, boolean thins, long seed, Workers workers) {
        this.route = route;
        this.rule = rule;
        this.innerPaths = innerPaths;
        this.thins = thins;
        this.seed = seed;
        this.workers = workers;
    }

    /** Rates times steps on the inner paths so far, had none stopped early. */
    public long work() {
        return work;
    }

    /** By outer path: the most that any date would gain over the rule. */
    public double[] of(int block, int count) {
        Paths outer = route.newPaths();
        Holder holder = new Holder(outer, rule, false);
        Normals normals = route.normals(RandomStream.DUAL_OUTER.key(seed));
        outer.startToday(normals.startBlock(block));
        double[] regrets = new double[count];
        // The sum of the gains from waiting on the dates where the rule exercised; it offsets the martingale.
        double[] forgone = new double[count];
        int dates = route.terms().exercise().size();
        for (int index = 0; index < dates - 1; index++) {
            route.travelTo(index, outer, normals);
            holder.reach(index);
            int[] counts = innerCounts(holder, index, forgone);
            double[] sums = sums(outer, index, batches(holder, counts), (long) block * dates + index);
            for (int path = 0; path < count; path++) {
                if (counts[path] > 0) {
                    double gain = sums[path] / counts[path] - holder.swap[path];
                    regrets[path] = Math.max(regrets[path], forgone[path] - (holder.exercises[path] ? 0 : gain));
                    forgone[path] += holder.exercises[path] ? gain : 0;
                }
            }
        }
        Arrays.setAll(regrets, path -> Math.max(regrets[path], forgone[path]));
        return regrets;
    }

    /** By outer path. They rest on nothing that these inner paths will show, so their mean stays unbiased. */
    private int[] innerCounts(Holder holder, int index, double[] forgone) {
        double[] deviation = holder.deviation(index);
        int[] counts = new int[forgone.length];
        for (int path = 0; path < counts.length; path++) {
            double margin = Math.abs(holder.valueOfWaiting[path] - holder.swap[path]) + Math.max(0, -forgone[path]);
            double ratio = PLAIN * deviation[path] / margin;
            int needed = thins ? Math.max(FEWEST_INNER_PATHS, (int) (ratio * ratio)) : innerPaths;
            // Exercising for a loss is never best, so those dates need no inner paths.
            counts[path] = holder.swap[path] > 0 ? Math.min(innerPaths, needed) : 0;
        }
        return counts;
    }

    private List<Batch> batches(Holder holder, int[] counts) {
        List<Batch> batches = new ArrayList<>();
        if (thins) {
            // Paths that will soon be exercised share their blocks, which then end early.
            int[] origins = IntStream.range(0, counts.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(path -> holder.valueOfWaiting[path] - holder.swap[path]))
                    .flatMapToInt(path -> Arrays.stream(repeated(path, counts[path])))
                    .toArray();
            addInBlocks(origins, 0, batches);
        } else {
            for (int path = 0; path < counts.length; path++) {
                addInBlocks(repeated(path, counts[path]), (long) path * innerPaths, batches);
            }
        }
        return batches;
    }

    private static int[] repeated(int path, int count) {
        int[] origins = new int[count];
        Arrays.fill(origins, path);
        return origins;
    }

    private static void addInBlocks(int[] origins, long firstNumber, List<Batch> batches) {
        for (int from = 0; from < origins.length; from += Paths.BLOCK) {
            batches.add(new Batch(
                    firstNumber + from,
                    Arrays.copyOfRange(origins, from, Math.min(origins.length, from + Paths.BLOCK))));
        }
    }

    /** By outer path, the sum of its inner paths' values. */
    private double[] sums(Paths outer, int index, List<Batch> batches, long node) {
        List<double[]> values = workers.map(batches.size(), n -> {
            InnerPaths inner = Objects.requireNonNullElseGet(idle.poll(), () -> new InnerPaths(route, rule, seed));
            Batch batch = batches.get(n);
            double[] found = inner.valueOfWaiting(
                    outer, batch.origins(), index, Hashing.at(Hashing.at(seed, node), batch.number()));
            idle.add(inner);
            return found;
        });
        double[] sums = new double[Paths.BLOCK];
        for (int n = 0; n < batches.size(); n++) {
            int[] origins = batches.get(n).origins();
            for (int i = 0; i < origins.length; i++) {
                sums[origins[i]] += values.get(n)[i];
            }
        }
        work += batches.size() * route.rateStepsAfter(index) * Paths.BLOCK;
        return sums;
    }
}
