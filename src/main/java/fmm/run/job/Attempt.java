package fmm.run.job;

import fmm.engine.PricingRefusal;
import java.util.function.Supplier;

/** A result or an engine's refusal, as plain data. The refusal is raised where the result is needed, just as in a local run. */
sealed interface Attempt<R> {
    /** @throws PricingRefusal if the work was refused */
    R get();

    static <R> Attempt<R> of(Supplier<R> work) {
        try {
            return new Succeeded<>(work.get());
        } catch (PricingRefusal refusal) {
            return new Refused<>(refusal.reason(), refusal.remedy());
        }
    }

    record Succeeded<R>(R get) implements Attempt<R> {}

    record Refused<R>(String reason, String remedy) implements Attempt<R> {
        @Override
        public R get() {
            throw new PricingRefusal(reason, remedy);
        }
    }
}
