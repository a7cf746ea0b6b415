package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.scenario.Scenario;
import fmm.suite.Suite;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** For tests that edit the sample ORE portfolio and FpML document. */
abstract class XmlSamples {
    static final Path SAMPLES = Path.of("src/test/resources/every-key/xml");
    static final String MODEL = "model: {dynamics: hull-white, mean-reversion: 3%, volatility: 0.9%}\n";
    private static final String LEG = "start: 2025-09-17, end: 2027-09-17, frequency: 6M, notional: 3e6, strike: 3.5%";
    private static final String SWAP = LEG + ", fixed-frequency: 1Y, fixed-day-count: 30/360 ISDA";

    @TempDir
    Path folder;

    MadeUpMarket market;

    @BeforeEach
    void writeMarket() {
        market = MadeUpMarket.usual(folder);
    }

    /** @param edits pairs of a pattern and its replacement, all separated by {@code ~} */
    Path edited(String trade, String edits, String settings) {
        String text = Inputs.text(SAMPLES.resolve(trade.startsWith("f-") ? "trades.fpml" : "portfolio.xml"));
        String[] parts = edits == null ? new String[0] : edits.split("~", -1);
        for (int i = 0; i < parts.length; i += 2) {
            String before = text;
            text = text.replaceAll(parts[i].strip(), parts[i + 1].strip());
            assertThat(text).as(parts[i]).isNotEqualTo(before);
        }
        Command.write(folder, "t.xml", text);
        return market.scenario(MODEL + "products: {file: t.xml" + settings + "}");
    }

    /** All that an engine or the list of cash flows sees of it. */
    static List<Object> substance(Path file, String name) {
        Suite suite = Inputs.load(file);
        assertThat(suite.problems()).noneMatch(problem -> problem.cause().contains("'" + name + "'"));
        Scenario scenario = suite.scenarios().get(0);
        Trade trade = trade(scenario, name);
        Booking booking = scenario.environment().bookingOf(trade).orElseThrow();
        return List.of(trade.type(), trade.sign(), trade.product(), booking.cashFlows(trade), booking.model());
    }

    List<Object> byHand(String terms) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.of(terms.replace("SWAP", SWAP).replace("LEG", LEG).split(", ", -1))
                .forEach(term -> keys.put(term.substring(0, term.indexOf(':')), term));
        return substance(market.scenario(MODEL + "products: {t: {" + String.join(", ", keys.values()) + "}}"), "t");
    }

    static Trade trade(Scenario scenario, String name) {
        return scenario.trades().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
