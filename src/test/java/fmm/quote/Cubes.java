package fmm.quote;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;

/** Made-up files of quotes, and scenarios on them. */
public final class Cubes {
    public static final String NORMAL = "holds: normal-volatilities, unit: bp";

    /** Spans all the trades of the tests. It is linear in each coordinate on either side of the money, so that any point's value is known. */
    public static final String CUBE = cube();

    public static final String CAPS = """
            Maturity,0%,2%,4%,8%
            1Y,100,90,80,100
            2Y,112,102,92,112
            5Y,118,108,98,118
            10Y,114,104,94,114
            """;

    private Cubes() {}

    /** Of {@link #CUBE}, with the offset as a decimal. */
    public static double volatility(double expiry, double length, double offset) {
        return 1e-4 * (105 - expiry - length / 2 + (offset > 0 ? 600 : -100) * offset);
    }

    private static String cube() {
        StringBuilder text = new StringBuilder("Expiry,Length,-600bp,-100bp,ATM,+100bp,+600bp\n");
        for (int months : new int[] {1, 12, 24, 60, 180}) {
            for (int length : new int[] {1, 2, 5, 15}) {
                text.append(months).append("M,").append(length).append('Y');
                DoubleStream.of(-0.06, -0.01, 0, 0.01, 0.06)
                        .forEach(offset -> text.append(',').append(1e4 * volatility(months / 12.0, length, offset)));
                text.append('\n');
            }
        }
        return text.toString();
    }

    /** Writes {@link #CUBE} and {@link #CAPS}, and returns the {@code volatility} that fits each trade to them. */
    public static String eachTrade(Path folder) {
        Command.write(folder, "cube.csv", CUBE);
        Command.write(folder, "caps.csv", CAPS);
        return "{calibrate: each-trade, quotes: [{file: cube.csv, %s}, {file: caps.csv, %s}]}"
                .formatted(NORMAL, NORMAL);
    }

    /** On a flat annual curve at 4%, where everything can be written out. */
    public static Path onTenor(Path folder, int years, String rest) {
        return Command.write(
                folder,
                "s.yaml",
                "format: 1\nname: s\nmarket: {tenor: {every: 1Y, until: %sY}, forwards: 4%%}\n".formatted(years)
                        + rest);
    }

    public static ScenarioResult run(Path scenario) {
        return new Runner(Fixtures.EXECUTION).run(Inputs.read(scenario));
    }

    /** On that curve. */
    public static double annuity(int start, int end) {
        return (Math.pow(1.04, -start) - Math.pow(1.04, -end)) / 0.04;
    }

    /** Bachelier's price for a unit annuity. */
    public static double call(double forward, double strike, double deviation) {
        double d = (forward - strike) / deviation;
        return deviation * (d * (1 + Erf.erf(d / Math.sqrt(2))) / 2 + Math.exp(-d * d / 2) / Math.sqrt(2 * Math.PI));
    }

    /** A scenario's line for a model that is so fitted. */
    public static String model(Path folder, String dynamics) {
        return "model: {%s, volatility: %s}\n".formatted(dynamics, eachTrade(folder));
    }

    /** Bachelier's price of a payer on the flat curve. */
    public static double swaption(int expiry, int end, double strike, double volatility) {
        return annuity(expiry, end) * call(0.04, strike, volatility * Math.sqrt(expiry));
    }
}
