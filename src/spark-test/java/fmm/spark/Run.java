package fmm.spark;

import fmm.cli.Main;
import fmm.engine.Cluster;
import fmm.report.Palette;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** One run of {@code fmm validate} in this process. */
record Run(int status, String printed, Path results) {
    /** @param cluster null for none */
    static Run of(Cluster cluster, Object input, Path report) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int status =
                Main.run(out, out, Palette.PLAIN, cluster, "validate", input.toString(), "--out", report.toString());
        return new Run(status, text.toString(), report.resolve("results.json"));
    }
}
