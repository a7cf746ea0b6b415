package fmm.engine.montecarlo;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Independent shocks from xoshiro256++ and the ziggurat method. */
final class PseudoRandomShocks implements Shocks {
    private final RandomStream stream;
    private final long seed;
    private final double[][] normals;
    private final double[][] shocks;
    private ZigguratSampler.NormalizedGaussian sampler;

    PseudoRandomShocks(RandomStream stream, long seed, int lastRate) {
        this.stream = stream;
        this.seed = seed;
        normals = new double[lastRate][Paths.BLOCK];
        shocks = new double[lastRate][Paths.BLOCK];
        sampler = samplerFor(0);
    }

    private ZigguratSampler.NormalizedGaussian samplerFor(long block) {
        return ZigguratSampler.NormalizedGaussian.of(stream.generator(seed, block));
    }

    @Override
    public void startBlock(long block) {
        sampler = samplerFor(block);
    }

    @Override
    public double[][] next(PathStep step) {
        for (int f = 0; f < step.factors.length; f++) {
            for (int i = 0; i < Paths.BLOCK; i++) {
                normals[f][i] = sampler.sample();
            }
        }
        for (int k = step.period - 1; k < shocks.length; k++) {
            Arrays.fill(shocks[k], 0);
        }
        step.addShocks(normals, shocks);
        return shocks;
    }
}
