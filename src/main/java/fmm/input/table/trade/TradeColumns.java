package fmm.input.table.trade;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The headings under which a list of trades may give each key. */
final class TradeColumns {
    static final List<String> TYPE = List.of("type", "producttype", "tradetype", "instrument", "product");

    private static final Map<String, List<String>> ANYWHERE = Map.of(
            "type", TYPE,
            "side", List.of("side", "payreceive", "payrec", "payerreceiver", "pr"),
            "expiry", List.of("expiry", "expirydate"),
            "exercise", List.of("exercise", "exercisedates"),
            "start", List.of("start", "startdate"),
            "end", List.of("end", "enddate"),
            "maturity", List.of("maturity", "maturitydate"),
            "strike", List.of("strike", "fixedrate"),
            "looking", List.of("looking"),
            "notional", List.of("notional", "nominal"));

    private static final Map<String, List<String>> BOOKED = Map.ofEntries(
            Map.entry("length", List.of("length")),
            Map.entry("notice", List.of("notice", "noticedays")),
            Map.entry("frequency", List.of("frequency", "floatingfrequency", "floatfrequency")),
            Map.entry("fixed-frequency", List.of("fixedfrequency")),
            Map.entry("fixed-day-count", List.of("fixeddaycount")),
            Map.entry("payment-lag", List.of("paymentlag", "paylag", "paymentdelay", "paydelay")),
            Map.entry("stub", List.of("stub")),
            Map.entry("end-of-month", List.of("endofmonth", "eom")),
            Map.entry("adjustment", List.of("adjustment", "businessdayconvention")),
            Map.entry("calendar", List.of("calendar")),
            Map.entry("lookback", List.of("lookback", "lookbackdays")),
            Map.entry("observation-shift", List.of("observationshift", "obsshift")),
            Map.entry("lockout", List.of("lockout", "lockoutdays")),
            Map.entry("averaging", List.of("averaging")),
            Map.entry("spread", List.of("spread")),
            Map.entry("notionals", List.of("notionals")),
            Map.entry("position", List.of("position", "longshort", "buysell", "ls", "bs")));

    private static final String EFFECTIVE_DATE = "effectivedate";

    private TradeColumns() {}

    /**
     * By key, in alphabetical order.
     *
     * @param ignored whether the scenario says that a column has no bearing on the prices
     */
    static Map<String, List<String>> headings(boolean booked, Predicate<String> ignored) {
        Map<String, List<String>> headings = new TreeMap<>(ANYWHERE);
        if (!ignored.test(EFFECTIVE_DATE)) {
            headings.put("start", List.of("start", "startdate", EFFECTIVE_DATE));
        }
        if (booked) {
            BOOKED.forEach((key, names) ->
                    headings.put(key, names.stream().filter(ignored.negate()).toList()));
        }
        return headings;
    }
}
