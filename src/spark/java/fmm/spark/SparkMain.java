package fmm.spark;

import fmm.cli.Main;

/** The {@code fmm} command, for {@code spark-submit}. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] arguments) {
        Main.exitWith(() -> {
            try (SparkCluster cluster = new SparkCluster()) {
                return Main.start(cluster, arguments);
            }
        });
    }
}
