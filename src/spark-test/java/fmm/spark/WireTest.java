package fmm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.engine.Task;
import fmm.numerics.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of task and result survives being written and read. */
class WireTest {
    @TempDir
    private Path folder;

    /** Does each task on a copy, and returns a copy of its result. Market data is copied once, as by a broadcast. */
    private static final class CopyingCluster implements Cluster {
        private final Set<String> seen = ConcurrentHashMap.newKeySet();
        private final List<Object> originals = new ArrayList<>();
        private final List<Object> copies = new ArrayList<>();

        private MarketData side(List<Object> own) {
            return new MarketData() {
                @Override
                public long numberOf(Object data) {
                    int found = IntStream.range(0, own.size())
                            .filter(i -> own.get(i) == data)
                            .findFirst()
                            .orElse(-1);
                    if (found >= 0 || own == copies) {
                        return found;
                    }
                    originals.add(data);
                    copies.add(Wire.read(Wire.write(data, NONE), NONE));
                    return originals.size() - 1;
                }

                @Override
                public Object get(long number) {
                    return own.get((int) number);
                }
            };
        }

        @Override
        public int cores() {
            return 4;
        }

        @Override
        @SuppressWarnings("unchecked")
        public synchronized <R> List<R> run(List<? extends Task<R>> tasks, DoubleConsumer progress) {
            tasks.forEach(task -> seen.add(task.getClass().getSimpleName()));
            List<Task<R>> received = (List<Task<R>>) Wire.read(Wire.write(tasks, side(originals)), side(copies));
            try (Workers workers = Workers.onAllCores()) {
                List<R> results = workers.map(
                        received.size(), i -> received.get(i).run(new Execution(workers, Execution.Progress.SILENT)));
                return (List<R>) Wire.read(Wire.write(results, side(copies)), side(originals));
            }
        }

        @Override
        public Optional<Usage> usage() {
            return Optional.empty();
        }
    }

    /** {@code -Dfmm.suites=A,B} names others. */
    static List<String> suites() {
        return List.of(
                System.getProperty("fmm.suites", "src/test/resources/every-key,src/test/resources/released/0.2.0/suite")
                        .split(","));
    }

    @ParameterizedTest
    @MethodSource("suites")
    void aSuiteGivesALocalRunsBytes(String suite) {
        CopyingCluster cluster = new CopyingCluster();
        Run local = Run.of(null, suite, folder.resolve("local"));
        Run copied = Run.of(cluster, suite, folder.resolve("copied"));
        assertThat(copied.status())
                .as(copied.printed())
                .isEqualTo(local.status())
                .isLessThan(3);
        assertThat(copied.results()).hasSameBinaryContentAs(local.results());
        assertThat(cluster.seen).contains("Whole");
    }

    @Test
    void soDoStudiesSearchesAndASimulationInBlocks() throws IOException {
        Files.writeString(folder.resolve("outside.csv"), "product,price\natm,0.001\n");
        Path file = Files.writeString(folder.resolve("s.yaml"), """
                format: 1
                name: blocks
                market: {tenor: [0, 1, 2, 3, 4], forwards: 3%}
                model: {volatility: 0.2, correlation: 0.7}
                products:
                  atm: {type: swaption, expiry: T1, end: T3, strike: atm}
                  bermudan: {type: bermudan, exercise: [T1, T2, T3], end: T4, strike: atm}
                  cap: {type: cap, start: T0, end: T4, strike: 3%}
                engines:
                  mc: {method: monte-carlo, paths: 1.2e6, steps: 12, sampling: sobol, dual-paths: 32768, inner-paths: 1024}
                  small: {method: monte-carlo, paths: 4096, steps: 1, types: [swaption]}
                  pde: {method: pde}
                  outside: {method: external, file: outside.csv, types: [swaption]}
                checks:
                  - {type: inside-interval, engine: pde, interval: mc}
                  - {type: close-to, engine: outside, reference: pde, relative: 1%}
                  - {type: convergence, engine: pde, product: atm}
                  - {type: sampling-error, engine: small, product: atm}
                """);
        CopyingCluster cluster = new CopyingCluster();
        Run copied = Run.of(cluster, file, folder.resolve("copied"));
        assertThat(copied.status()).as(copied.printed()).isOne();
        assertThat(copied.results())
                .hasSameBinaryContentAs(
                        Run.of(null, file, folder.resolve("local")).results());
        assertThat(cluster.seen).contains("Piece", "Block", "Search");
    }

    @Test
    void numbersKeepTheirBitsAndCollectionsTheirOrder() {
        List<Object> value = List.of(
                -0.0,
                Double.MIN_VALUE,
                List.of(1, 2, 3).subList(1, 3),
                new TreeMap<>(Map.of(2.0, "b", 1.0, "a")),
                Optional.empty());
        assertThat(Wire.read(Wire.write(value, MarketData.NONE), MarketData.NONE))
                .isEqualTo(value);
    }

    @Test
    void whatIsNotPlainDataIsNotSent() {
        Runnable code = () -> {};
        assertThat(List.of(code, folder))
                .allSatisfy(each -> assertThatThrownBy(() -> Wire.write(each, MarketData.NONE))
                        .hasMessageContaining("not plain data"));
    }
}
