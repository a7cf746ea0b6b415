package fmm.engine.montecarlo;

import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.engine.Task;
import fmm.engine.montecarlo.path.Paths;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Runs blocks of paths in constant memory, on all threads or over a cluster. Tallies are merged in block order, so the
 * result does not depend on where they were made.
 */
final class BlockRunner {
    private static final long PATHS_PER_BATCH = 8L * Paths.BLOCK;
    private static final int BATCHES_PER_WAVE = 256;

    /** What a driver holds at a time. */
    private static final int TALLIES_PER_WAVE = 1_000_000;

    /** One thread's means of valuing blocks. */
    interface Valuer {
        /** Returns the values by row and path, valid until the next call. */
        IntFunction<double[]> value(long block);
    }

    /** What the paths are to value, as plain data. */
    interface Source {
        int rows();

        double secondsPerPath();

        Supplier<Valuer> valuers();
    }

    /** The paths from {@code from}, which starts a block, up to {@code to}. */
    record Range(long from, long to) {
        long paths() {
            return to - from;
        }

        Stream<Range> cut(long paths) {
            return LongStream.iterate(from, first -> first < to, first -> first + paths)
                    .mapToObj(first -> new Range(first, Math.min(to, first + paths)));
        }
    }

    /** Its result is by batch and row, and not yet merged. */
    private record Piece(Source source, int place, Range range) implements Task<List<Tally[]>> {
        @Override
        public List<Tally[]> run(Execution execution) {
            return new BlockRunner(source, execution).batches(range, paths -> {});
        }

        @Override
        public double seconds() {
            return source.secondsPerPath() * (double) range.paths();
        }
    }

    private final Source source;
    private final Supplier<Valuer> valuers;
    private final Execution execution;
    private final Queue<Valuer> idle = new ConcurrentLinkedQueue<>();

    BlockRunner(Source source, Execution execution) {
        this.source = source;
        this.execution = execution;
        valuers = source.valuers();
    }

    /**
     * Tallies by range and row.
     *
     * @param done hears numbers of paths as they are finished
     */
    List<Tally[]> run(List<Range> ranges, LongConsumer done) {
        List<Tally[]> totals =
                ranges.stream().map(range -> Tally.none(source.rows())).toList();
        double seconds = source.secondsPerPath()
                * (double) ranges.stream().mapToLong(Range::paths).sum();
        Cluster cluster = execution.cluster();
        if (cluster != null && seconds > SimulationCost.WORTH_SENDING) {
            send(cluster, ranges, SimulationCost.secondsOfPiece(seconds, cluster), totals, done);
        } else {
            execution
                    .workers()
                    .forEach(
                            ranges.size(),
                            place -> ranges.get(place)
                                    .cut(PATHS_PER_BATCH * BATCHES_PER_WAVE)
                                    .forEach(wave -> batches(wave, done)
                                            .forEach(batch -> Tally.addTo(totals.get(place), batch))));
        }
        return totals;
    }

    private void send(
            Cluster cluster, List<Range> ranges, double secondsOfPiece, List<Tally[]> totals, LongConsumer done) {
        long batchesInWave = Math.max(cluster.cores(), TALLIES_PER_WAVE / source.rows());
        long batchesInPiece = Math.max(1, Math.min(batchesInWave / cluster.cores(), (long)
                (secondsOfPiece / source.secondsPerPath() / PATHS_PER_BATCH)));
        List<Piece> pieces = IntStream.range(0, ranges.size())
                .boxed()
                .flatMap(place -> ranges.get(place)
                        .cut(batchesInPiece * PATHS_PER_BATCH)
                        .map(range -> new Piece(source, place, range)))
                .toList();
        int piecesInWave = (int) (batchesInWave / batchesInPiece);
        for (int first = 0; first < pieces.size(); first += piecesInWave) {
            List<Piece> wave = pieces.subList(first, Math.min(pieces.size(), first + piecesInWave));
            long paths = wave.stream().mapToLong(piece -> piece.range().paths()).sum();
            AtomicLong told = new AtomicLong();
            Iterator<List<Tally[]>> results = cluster.run(wave, share -> {
                        long now = Math.round(share * (double) paths);
                        done.accept(now - told.getAndSet(now));
                    })
                    .iterator();
            for (Piece piece : wave) {
                results.next().forEach(batch -> Tally.addTo(totals.get(piece.place()), batch));
            }
        }
    }

    private List<Tally[]> batches(Range range, LongConsumer done) {
        List<Range> batches = range.cut(PATHS_PER_BATCH).toList();
        return execution.workers().map(batches.size(), n -> {
            Tally[] tallies = tally(batches.get(n));
            done.accept(batches.get(n).paths());
            return tallies;
        });
    }

    private Tally[] tally(Range batch) {
        Valuer valuer = Objects.requireNonNullElseGet(idle.poll(), valuers);
        Tally[] tallies = Tally.none(source.rows());
        for (long first = batch.from(); first < batch.to(); first += Paths.BLOCK) {
            IntFunction<double[]> values = valuer.value(first / Paths.BLOCK);
            int count = (int) Math.min(Paths.BLOCK, batch.to() - first);
            Arrays.setAll(tallies, row -> tallies[row].plus(Tally.of(values.apply(row), count)));
        }
        idle.add(valuer);
        return tallies;
    }
}
