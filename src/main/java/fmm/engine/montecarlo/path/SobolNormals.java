package fmm.engine.montecarlo.path;

import fmm.numerics.BrownianBridge;
import fmm.numerics.Hashing;
import fmm.numerics.Rows;
import fmm.numerics.ScrambledSobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Scrambled Sobol points through a Brownian bridge for each principal factor. The coordinates that carry
 * the most variance get the Sobol dimensions; any number beyond those are pseudo-random.
 */
public final class SobolNormals implements Normals {
    /** Scrambling r owns the blocks from r times this number on. */
    public static final long BLOCKS_IN_A_SCRAMBLING = 1L << 32;

    private record Coordinate(int factor, int row, double importance) {}

    private final long key;
    private final PseudoRandomNormals padding;
    private final List<BrownianBridge> bridges = new ArrayList<>();
    private final List<Coordinate> coordinates = new ArrayList<>();
    /** By factor, then by the steps that have that factor, then by path. */
    private final double[][][] normals;

    private final double[] uniforms = new double[Paths.BLOCK];
    private final int[] used;
    private final double[][] current;

    public SobolNormals(long key, List<PathStep> steps) {
        this.key = key;
        padding = new PseudoRandomNormals(Hashing.at(key, -2), 0);
        int factors = steps.stream().mapToInt(step -> step.factors).max().orElse(0);
        normals = new double[factors][][];
        used = new int[factors];
        current = new double[factors][];
        for (int f = 0; f < factors; f++) {
            int factor = f;
            List<PathStep> having =
                    steps.stream().filter(step -> step.factors > factor).toList();
            BrownianBridge bridge = new BrownianBridge(
                    having.stream().mapToDouble(step -> step.length).toArray());
            double[] loadings = Arrays.stream(having.get(0).loadings)
                    .mapToDouble(row -> row[factor])
                    .toArray();
            double strength = Rows.dot(loadings, loadings) / having.get(0).length;
            for (int rank = 0; rank < having.size(); rank++) {
                coordinates.add(new Coordinate(f, bridge.row(rank), strength * bridge.importance(rank)));
            }
            bridges.add(bridge);
            normals[f] = new double[having.size()][Paths.BLOCK];
        }
        coordinates.sort(Comparator.comparingDouble(Coordinate::importance).reversed());
    }

    @Override
    public long startBlock(long block) {
        long spare = padding.startBlock(block);
        long scrambling = Hashing.at(key, block / BLOCKS_IN_A_SCRAMBLING);
        int firstPoint = (int) (block % BLOCKS_IN_A_SCRAMBLING * Paths.BLOCK);
        for (int dimension = 0; dimension < coordinates.size(); dimension++) {
            Coordinate coordinate = coordinates.get(dimension);
            double[] row = normals[coordinate.factor()][coordinate.row()];
            if (dimension < ScrambledSobol.DIMENSIONS) {
                ScrambledSobol.normals(dimension, firstPoint, Hashing.at(scrambling, dimension), uniforms, row);
            } else {
                padding.fill(row);
            }
        }
        for (int f = 0; f < normals.length; f++) {
            bridges.get(f).apply(normals[f]);
        }
        Arrays.fill(used, 0);
        return spare;
    }

    @Override
    public double[][] next(int factors) {
        for (int f = 0; f < factors; f++) {
            current[f] = normals[f][used[f]++];
        }
        return current;
    }
}
