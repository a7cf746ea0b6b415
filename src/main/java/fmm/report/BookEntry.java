package fmm.report;

import fmm.input.document.Field;
import fmm.market.DatedMarket;
import fmm.trade.Contract;
import fmm.trade.Trade;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What {@code results.json} holds of a scenario of booked trades, in place of its rates. */
record BookEntry(String asOf, String index, List<Node> curve, List<Booked> trades) {
    /** @param discount of the curve that projects the index */
    record Node(String date, double discount) {}

    /**
     * @param defaults the conventions that the trade did not state, by scenario key
     * @param schedule a fingerprint of what its terms in words leave out
     */
    record Booked(String product, String type, Map<String, String> defaults, String schedule) {}

    static BookEntry of(DatedMarket market, List<Trade> trades) {
        return new BookEntry(
                market.asOf().toString(),
                market.index().name(),
                market.curve().nodes().stream()
                        .map(date -> new Node(date.toString(), market.projection(date)))
                        .toList(),
                trades.stream().map(BookEntry::booked).toList());
    }

    private static Booked booked(Trade trade) {
        Map<String, String> defaults = new LinkedHashMap<>();
        Contract contract = Objects.requireNonNull(trade.contract());
        contract.conventions().stream()
                .filter(term -> !term.stated())
                .forEach(term -> defaults.put(term.key(), term.value()));
        return new Booked(trade.name(), Field.spelling(trade.type()), defaults, Fingerprint.of(contract));
    }
}
