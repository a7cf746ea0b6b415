package fmm.engine.montecarlo;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** The uses of one seed. Each gives every block of paths a generator of its own, whichever thread runs it. */
enum RandomStream {
    PRICING(1),
    BIAS(2);

    private final long id;

    RandomStream(long id) {
        this.id = id;
    }

    UniformRandomProvider generator(long seed, long block) {
        SplitMix64 seeds = new SplitMix64(mix(mix(mix(seed) ^ id) ^ block));
        return new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
