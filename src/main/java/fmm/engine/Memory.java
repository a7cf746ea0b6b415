package fmm.engine;

import fmm.numerics.Figures;

/** Refuses work that cannot fit in the heap, before anything is allocated. */
public final class Memory {
    private static final double USABLE_SHARE = 0.8;

    /** Whose heap decides what is refused. */
    private static volatile long decidingHeap = Runtime.getRuntime().maxMemory();

    private Memory() {}

    /** For an executor. It refuses what the driver would, so that no result depends on which machine took the work. */
    public static void refuseAsIn(long driversHeap) {
        decidingHeap = driversHeap;
    }

    /** @param remedies the start of a sentence, which goes on to suggest more memory */
    public static void require(double bytes, String what, String remedies) {
        if (bytes > USABLE_SHARE * (double) decidingHeap) {
            throw new PricingRefusal(
                    shortage(bytes, what, decidingHeap),
                    remedies + ", or give Java more memory (FMM_JAVA_OPTS=-Xmx...).");
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > USABLE_SHARE * (double) heap) {
            throw new ClusterFailure("on an executor, " + shortage(bytes, what, heap) + ". Raise --executor-memory.");
        }
    }

    private static String shortage(double bytes, String what, long heap) {
        return "%s needs %s GB of memory, but %s GB are available"
                .formatted(what, Figures.rough(bytes / 1e9), Figures.rough(USABLE_SHARE * (double) heap / 1e9));
    }
}
