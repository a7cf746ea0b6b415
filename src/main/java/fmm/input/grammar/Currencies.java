package fmm.input.grammar;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Currencies by their codes, signs and names. */
public final class Currencies {
    private static final Set<String> CODES = Set.of(
            "USD", "EUR", "GBP", "CHF", "JPY", "AUD", "CAD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK", "HUF", "CNY",
            "CNH", "HKD", "SGD", "KRW", "INR", "TWD", "THB", "IDR", "MYR", "ZAR", "MXN", "BRL", "CLP", "ILS", "AED",
            "SAR", "RUB");

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("$", "USD"),
            Map.entry("US$", "USD"),
            Map.entry("DOLLAR", "USD"),
            Map.entry("DOLLARS", "USD"),
            Map.entry("\u20ac", "EUR"),
            Map.entry("EURO", "EUR"),
            Map.entry("EUROS", "EUR"),
            Map.entry("\u00a3", "GBP"),
            Map.entry("STERLING", "GBP"),
            Map.entry("POUNDS", "GBP"),
            Map.entry("\u00a5", "JPY"),
            Map.entry("\uffe5", "JPY"),
            Map.entry("YEN", "JPY"),
            Map.entry("SFR", "CHF"),
            Map.entry("FRANCS", "CHF"),
            Map.entry("A$", "AUD"),
            Map.entry("AU$", "AUD"),
            Map.entry("C$", "CAD"),
            Map.entry("CA$", "CAD"),
            Map.entry("NZ$", "NZD"),
            Map.entry("HK$", "HKD"),
            Map.entry("S$", "SGD"),
            Map.entry("R$", "BRL"));

    private Currencies() {}

    /** The code of one that is written in any letter case. */
    public static Optional<String> called(String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        return CODES.contains(upper) ? Optional.of(upper) : Optional.ofNullable(NAMES.get(upper));
    }
}
