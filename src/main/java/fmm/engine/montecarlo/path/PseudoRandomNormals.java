package fmm.engine.montecarlo.path;

import fmm.numerics.Hashing;
import fmm.numerics.kernel.Kernels;

/** From a SplitMix64 stream for each block, which any number of lanes can draw from at once. */
public final class PseudoRandomNormals implements Normals {
    private final long key;
    private final double[][] normals;
    private long blockKey;
    private long drawn;

    public PseudoRandomNormals(long key, int mostFactors) {
        this.key = key;
        normals = new double[mostFactors][Paths.BLOCK];
    }

    @Override
    public long startBlock(long block) {
        blockKey = Hashing.at(key, block);
        drawn = 0;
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
        Kernels.BEST.normals(blockKey, drawn, row);
        drawn += row.length / 2;
    }
}
