package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small book with one file of each kind, which a test can change. Nothing in it draws a warning. */
public final class Desk {
    public static final String SCENARIO = "desk.yaml";

    private static final Map<String, String> FILES = Map.of(
            SCENARIO,
            """
            format: 1
            name: desk
            market:
              as-of: 2025-06-16
              index: SOFR
              curve: {file: curve.csv, holds: discount-factors}
              discount-curve: {file: zeros.csv, holds: zero-rates}
              fixings: {file: fixings.csv}
              holidays: {file: holidays.csv}
            model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.8%}
            products: {file: trades.csv}
            engines:
              desk: {method: external, file: prices.csv}
              market:
                method: market-formula
                quotes:
                  - {file: swaptions.csv, holds: normal-volatilities, unit: bp}
                  - {file: caps.csv, holds: normal-volatilities, unit: bp}
            checks:
              - {type: close-to, engine: desk, reference: market, of-notional: 5%}
            """,
            "curve.csv",
            "Date,Discount factor\n2025-12-16,0.9795\n2026-06-16,0.9612\n2028-06-16,0.8975\n2031-06-16,0.8031\n",
            "zeros.csv",
            "Tenor,Zero rate (%)\n1Y,3.9\n3Y,3.6\n6Y,3.7\n",
            "par.csv",
            "Tenor,Par rate (%)\n1Y,3.9\n3Y,3.6\n6Y,3.7\n",
            "fixings.csv",
            "Date,Rate (%)\n2025-06-11,4.28\n2025-06-12,4.29\n2025-06-13,4.31\n",
            "holidays.csv",
            "Date\n2029-03-06\n2030-03-05\n",
            "trades.csv",
            """
            Trade ID,Type,Side,Position,Notional,Expiry,Start,End,Strike,Frequency
            A,swap,payer,,50000000,,2025-06-11,2028-06-12,3.25%,3M
            B,swaption,receiver,long,20000000,2026-06-16,,2029-06-18,3.5%,1Y
            C,cap,,short,10000000,,2025-09-16,2027-09-16,4%,3M
            """,
            "prices.csv",
            "Trade ID,NPV\nA,514139.72\nB,-201000.50\nC,-43000.25\n",
            "swaptions.csv",
            "Expiry,1Y,5Y\n6M,101,96\n2Y,99,94\n",
            "caps.csv",
            "Maturity,3%,5%\n1Y,88,97\n3Y,102,109\n");

    private final Path folder;

    public Desk(Path folder) {
        this.folder = folder;
        FILES.forEach((name, text) -> Command.write(folder, name, text));
    }

    public String text(String file) {
        return Inputs.text(folder.resolve(file));
    }

    /** Fails if nothing changes, so that a test cannot pass on the untouched file. */
    public Desk change(String file, UnaryOperator<String> change) {
        String changed = change.apply(text(file));
        assertThat(changed).as("the changed " + file).isNotEqualTo(text(file));
        Command.write(folder, file, changed);
        return this;
    }

    /** A backslash and an n in the replacement stand for a line's end. */
    public Desk replace(String file, String old, String replacement) {
        return change(file, text -> text.replace(old.replace("\\n", "\n"), replacement.replace("\\n", "\n")));
    }

    public Desk title(String file, String title) {
        return change(file, text -> '"' + title + "\"\n" + text);
    }

    /** The last of the cells fills the rest of the column. */
    public Desk column(String file, String heading, String... cells) {
        return change(file, text -> {
            List<String> lines = text.lines().toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(i ->
                            lines.get(i) + ",\"" + (i == 0 ? heading : cells[Math.min(i, cells.length) - 1]) + "\"\n")
                    .collect(Collectors.joining());
        });
    }

    public Desk check(String check) {
        return change(SCENARIO, text -> text + "  - " + check + "\n");
    }

    public List<String> problems() {
        return Inputs.problems(folder.resolve(SCENARIO));
    }

    /** It must have no problems. */
    public List<String> warnings() {
        return Inputs.read(folder.resolve(SCENARIO)).warnings();
    }

    public Command validate(Object... options) {
        return Command.validate(folder, SCENARIO, text(SCENARIO), options);
    }

    /** By keys like "A by desk". */
    public Map<String, Double> prices() throws IOException {
        Command run = Command.run("price", folder.resolve(SCENARIO), "--json");
        assertThat(run.err()).isEmpty();
        return new ObjectMapper()
                .readTree(run.out())
                .at("/scenarios/0/prices")
                .valueStream()
                .collect(Collectors.toMap(
                        price -> price.path("product").asText() + " by "
                                + price.path("engine").asText(),
                        price -> price.required("value").doubleValue()));
    }
}
