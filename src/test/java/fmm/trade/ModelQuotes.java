package fmm.trade;

import fmm.Command;
import fmm.Inputs;
import fmm.engine.analytic.ClosedFormEngine;
import fmm.model.Model;
import fmm.quote.Convention;
import fmm.scenario.Scenario;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quotes that a stated model gives for the standard instruments of a market, written in each layout. */
final class ModelQuotes {
    private static final List<String> EXPIRIES = List.of("1M", "3M", "6M", "1Y", "18M", "2Y", "3Y", "4Y", "5Y");
    private static final List<Integer> LENGTHS = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12);
    private static final List<Integer> OFFSETS = List.of(-300, -150, -75, -30, 0, 30, 75, 150, 300);
    private static final List<Integer> STRIKES = List.of(50, 150, 250, 325, 400, 475, 550, 700);

    /** Further from the money, a price implies no volatility that can be trusted. */
    private static final double SMALLEST_TIME_VALUE = 1e-13;

    private record Node(String term, int length, int place, double strike, double normal, double black) {}

    private final MadeUpMarket market;
    private final String model;
    private final List<Node> swaptions;
    private final List<Node> caps;
    private final List<Node> caplets;

    ModelQuotes(MadeUpMarket market, String model) {
        this.market = market;
        this.model = model;
        swaptions = quoted(
                EXPIRIES,
                LENGTHS,
                OFFSETS,
                node -> "type: swaption, side: %s, expiry: %s, length: %sY, strike: atm %s %sbp"
                        .formatted(
                                node.place < 0 ? "receiver" : "payer",
                                node.term,
                                node.length,
                                node.place < 0 ? "-" : "+",
                                Math.abs(node.place)));
        caps = quoted(
                IntStream.rangeClosed(1, 14).mapToObj(years -> years + "Y").toList(),
                List.of(0),
                STRIKES,
                node -> "type: %s, length: %s, strike: %sbp"
                        .formatted(node.place < 350 ? "floor" : "cap", node.term, node.place));
        caplets = quoted(
                Stream.concat(
                                Stream.of("1M", "3M", "6M"),
                                IntStream.rangeClosed(1, 14).mapToObj(years -> years + "Y"))
                        .toList(),
                List.of(0),
                STRIKES,
                node -> "type: %s, start: %s, length: 3M, strike: %sbp"
                        .formatted(
                                node.place < 350 ? "floor" : "cap",
                                market.index
                                        .businessDays()
                                        .nextOrSame(market.today.plus(Period.parse("P" + node.term))),
                                node.place));
    }

    private List<Node> quoted(
            List<String> terms, List<Integer> lengths, List<Integer> places, Function<Node, String> product) {
        List<Node> nodes = terms.stream()
                .flatMap(term -> lengths.stream()
                        .flatMap(length -> places.stream().map(place -> new Node(term, length, place, 0, 0, 0))))
                .toList();
        Scenario scenario = Inputs.read(market.scenario(
                "model: {" + model + "}\nengines: {exact: {method: closed-form}}\nproducts:\n"
                        + IntStream.range(0, nodes.size())
                                .mapToObj(i -> "  q" + i + ": {" + product.apply(nodes.get(i)) + "}\n")
                                .collect(Collectors.joining())));
        List<Node> found = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            Trade trade = scenario.trades().get(i);
            Model own = scenario.environment().modelOf(trade);
            double price = ClosedFormEngine.exactPrice(own, trade.product());
            if (price > SMALLEST_TIME_VALUE) {
                found.add(new Node(
                        node.term,
                        node.length,
                        node.place,
                        trade.strike(),
                        new Convention(true, 0)
                                .volatility(own.market(), trade.product(), price)
                                .orElseThrow(),
                        new Convention(false, 0.05)
                                .volatility(own.market(), trade.product(), price)
                                .orElseThrow()));
            }
        }
        return found;
    }

    private String file(String name, String header, List<Node> nodes, Function<Node, String> row) {
        Command.write(
                market.folder, name, nodes.stream().map(row).collect(Collectors.joining("\n", header + "\n", "\n")));
        return "{file: " + name + ", extrapolate: flat, unit: decimal, holds: normal-volatilities}";
    }

    private static String rate(double value) {
        return String.format(Locale.ROOT, "%.10f%%", 100 * value);
    }

    String swaptionsByOffset() {
        return file(
                "offsets.csv",
                "Expiry,Length,Offset,Volatility",
                swaptions,
                node -> "%s,%sY,%s,%s"
                        .formatted(node.term, node.length, node.place == 0 ? "ATM" : node.place + "bp", node.normal));
    }

    String swaptionsByStrike() {
        return file(
                        "strikes.csv",
                        "Expiry,Length,Strike,Volatility",
                        swaptions,
                        node -> "%s,%sY,%s,%s"
                                .formatted(
                                        node.term,
                                        node.length,
                                        node.place == 0 ? "ATM" : rate(node.strike),
                                        node.normal))
                .replace("}", ", strikes: absolute}");
    }

    String swaptionsInShiftedBlack() {
        return file(
                        "black.csv",
                        "Expiry,Length,Offset,Volatility",
                        swaptions,
                        node -> "%s,%sY,%s,%s"
                                .formatted(
                                        node.term,
                                        node.length,
                                        node.place == 0 ? "ATM" : node.place + "bp",
                                        node.black))
                .replace("normal-volatilities", "black-volatilities, shift: 5%");
    }

    String caps() {
        return file(
                "caps.csv",
                "Maturity,Strike,Volatility",
                caps,
                node -> "%s,%s,%s".formatted(node.term, rate(node.strike), node.normal));
    }

    String caplets() {
        return file(
                "caplets.csv",
                "Expiry,Strike,Volatility",
                caplets,
                node -> "%s,%s,%s".formatted(node.term, rate(node.strike), node.normal));
    }
}
