package fmm.run.job;

import java.util.function.Supplier;

/** @param seconds what the job took when it was done */
public record Done<R>(R result, double seconds) {
    static <R> Done<R> timing(Supplier<R> work) {
        long started = System.nanoTime();
        R result = work.get();
        return new Done<>(result, (double) (System.nanoTime() - started) / 1e9);
    }
}
