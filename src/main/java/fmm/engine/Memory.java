package fmm.engine;

import fmm.numerics.Figures;

/** Refuses work that cannot fit in the heap, before anything is allocated. */
public final class Memory {
    private static final double USABLE_SHARE = 0.8;

    private Memory() {}

    /** @param remedies the start of a sentence, which goes on to suggest more memory */
    public static void require(double bytes, String what, String remedies) {
        double usable = USABLE_SHARE * (double) Runtime.getRuntime().maxMemory();
        if (bytes > usable) {
            throw new PricingRefusal(
                    "%s needs %s GB of memory, but %s GB are available"
                            .formatted(what, Figures.rough(bytes / 1e9), Figures.rough(usable / 1e9)),
                    remedies + ", or give Java more memory (FMM_JAVA_OPTS=-Xmx...).");
        }
    }
}
