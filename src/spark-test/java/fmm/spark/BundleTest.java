package fmm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.engine.Execution;
import fmm.engine.Task;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTest {
    private record Waiting(double seconds) implements Task<Double> {
        @Override
        public Double run(Execution execution) {
            return seconds;
        }
    }

    /** The cores take the bundles in order, as Spark's do. No schedule can beat the longest task or an even share. */
    @ParameterizedTest
    @ValueSource(ints = {2, 16, 100, 1000})
    void aFewLongTasksAtTheEndOfABookLeaveNoCoreIdle(int cores) {
        SplittableRandom random = new SplittableRandom(cores);
        List<Waiting> tasks = IntStream.range(0, 100_000)
                .mapToObj(i -> new Waiting(random.nextDouble() * (i < 60_000 ? 0.001 : i < 99_950 ? 0.2 : 30)))
                .toList();
        List<Bundle> bundles = Bundle.of(tasks, cores);

        PriorityQueue<Double> ends = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
        bundles.forEach(bundle -> ends.add(ends.remove()
                + bundle.places().stream()
                        .mapToDouble(i -> tasks.get(i).seconds())
                        .sum()));
        DoubleSummaryStatistics all =
                tasks.stream().mapToDouble(Waiting::seconds).summaryStatistics();
        assertThat(Collections.max(ends)).isLessThan(1.02 * Math.max(all.getMax(), all.getSum() / cores));
        assertThat(bundles.stream()
                        .flatMap(bundle -> bundle.places().stream())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, tasks.size()).boxed().toList());
        assertThat(bundles)
                .hasSizeLessThan(tasks.size() / 4)
                .allMatch(bundle -> bundle.places().size() == 1 || bundle.seconds() <= 1);
    }
}
