package fmm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.cli.Main;
import fmm.engine.Cluster;
import fmm.report.Palette;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line, with what it printed. */
public record Command(int status, String out, String err) {
    /** Two rates, one swaption and both engines; a test appends its own checks. */
    public static final String SCENARIO = """
            format: 1
            name: small
            market:
              tenor: [0, 0.25, 0.5, 0.75]
              forwards: [1%, 1.3%, 1.4%]
            model:
              volatility: [0.2, 0.15, 0.25]
              correlation: 0.5
            products:
              atm: {type: swaption, expiry: T1, end: T3, strike: atm}
            engines:
              mc: {method: monte-carlo, paths: 5e5, steps: 1}
              pde: {method: pde}
            checks:
              - {type: inside-interval, engine: pde, interval: mc}
            """;

    public static Command run(Object... arguments) {
        return on(null, arguments);
    }

    /** @param cluster null for none */
    public static Command on(Cluster cluster, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Palette.PLAIN,
                cluster,
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** Validates one file with this content; the report goes to {@code report} in the same folder. */
    public static Command validate(Path folder, String name, String content, Object... options) {
        return run(Stream.concat(
                        Stream.of(
                                "validate",
                                write(folder, name, content),
                                "--verbose",
                                "--out",
                                folder.resolve("report")),
                        Stream.of(options))
                .toArray());
    }

    public static Path write(Path folder, String name, String content) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static JsonNode results(Path folder) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("report/results.json").toFile());
    }
}
