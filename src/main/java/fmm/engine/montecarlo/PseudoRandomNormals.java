package fmm.engine.montecarlo;

import fmm.numerics.Hashing;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** From xoshiro256++ and the ziggurat method. */
final class PseudoRandomNormals implements Normals {
    private final long key;
    private final double[][] normals;
    private ZigguratSampler.NormalizedGaussian sampler;

    PseudoRandomNormals(long key, int mostFactors) {
        this.key = key;
        normals = new double[mostFactors][Paths.BLOCK];
        sampler = sampler(key);
    }

    private static ZigguratSampler.NormalizedGaussian sampler(long key) {
        return ZigguratSampler.NormalizedGaussian.of(
                new XoShiRo256PlusPlus(Hashing.at(key, 0), Hashing.at(key, 1), Hashing.at(key, 2), Hashing.at(key, 3)));
    }

    @Override
    public long startBlock(long block) {
        long blockKey = Hashing.at(key, block);
        sampler = sampler(blockKey);
        return Hashing.at(blockKey, -2);
    }

    @Override
    public double[][] next(int factors) {
        for (int f = 0; f < factors; f++) {
            fill(normals[f]);
        }
        return normals;
    }

    void fill(double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = sampler.sample();
        }
    }
}
