package fmm.baseline;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A trade's terms in a results document. They are taken from its words, which all releases from 0.2.0 on write alike.
 *
 * @param words empty if not recorded
 * @param notional likewise
 * @param defaults the conventions that a booked trade did not state
 * @param schedule a fingerprint of a booked trade's dates; empty if not recorded
 */
record RecordedTerms(String words, String notional, boolean booked, Map<String, String> defaults, String schedule) {
    private static final Pattern CONTRACT = Pattern.compile("(short )?(?:(payer|receiver) )?(.+?) from (\\S+) to (\\S+)"
            + " struck at ([^,]+)(?:, expiring on ([^,]+))?(?:, exercisable (.+?))?(?:, with (.+))?");
    private static final Pattern BOND = Pattern.compile("bond maturing \\w+ (\\S+)");
    private static final Pattern CONVENTION =
            Pattern.compile("(?:^|, )(its own fixings|[a-z-]+) (.*?)(?=, [a-z-]+ |$)");
    private static final Pattern PERCENT = Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:e-?\\d{1,3})?)%");
    private static final String STRIKE = "strike";

    /** In percent. A strike at the money is computed, so its last digits can differ between versions. */
    private static final double SAME_STRIKE = 1e-5;

    /** By product. */
    static Map<String, RecordedTerms> of(Field scenario) {
        Map<String, Field> book = new HashMap<>();
        scenario.peek("book").stream()
                .flatMap(entry -> Recorded.list(entry, "trades").stream())
                .forEach(trade -> book.put(Recorded.text(trade, "product"), trade));
        Map<String, RecordedTerms> all = new LinkedHashMap<>();
        for (Field price : scenario.member("prices").items()) {
            all.computeIfAbsent(price.member("product").text(), product -> {
                Field trade = book.get(product);
                return new RecordedTerms(
                        Recorded.text(price, "terms"),
                        price.peek("notional")
                                .map(amount -> Figures.digits(Numbers.any(amount), 15))
                                .orElse(""),
                        trade != null,
                        trade == null ? Map.of() : defaults(trade),
                        trade == null ? "" : Recorded.text(trade, "schedule"));
            });
        }
        return all;
    }

    private static Map<String, String> defaults(Field trade) {
        Map<String, String> defaults = new LinkedHashMap<>();
        trade.peek("defaults")
                .ifPresent(given -> given.mapping()
                        .entries()
                        .forEach(
                                entry -> defaults.put(entry.key(), entry.value().toText())));
        return defaults;
    }

    /** Each in words; empty if it is the same trade, as far as both records go. */
    List<String> changesTo(RecordedTerms later) {
        List<String> changes = new ArrayList<>();
        if (!notional.isEmpty() && !later.notional.isEmpty() && !notional.equals(later.notional)) {
            changes.add(went("notional", notional, later.notional));
        }
        if (equals(later) || words.isEmpty() || later.words.isEmpty()) {
            return changes;
        }
        Map<String, String> old = stated();
        Map<String, String> now = later.stated();
        Set<String> keys = new LinkedHashSet<>(old.keySet());
        keys.addAll(now.keySet());
        // A default that only one side lists is a convention that the other's version did not know.
        defaults.keySet().stream().filter(later.defaults::containsKey).forEach(keys::add);
        for (String key : keys) {
            String before = old.getOrDefault(key, defaults.getOrDefault(key, "none"));
            String after = now.getOrDefault(key, later.defaults.getOrDefault(key, "none"));
            if (!before.equals(after) && !(key.equals(STRIKE) && isSameStrike(before, after))) {
                changes.add(went(key, before, after));
            }
        }
        if (changes.isEmpty() && !schedule.isEmpty() && !later.schedule.isEmpty() && !schedule.equals(later.schedule)) {
            changes.add("its coupons, its exercise dates or its own fixings differ");
        }
        return changes;
    }

    private Map<String, String> stated() {
        Map<String, String> terms = new LinkedHashMap<>();
        Matcher bond = BOND.matcher(words);
        Matcher contract = CONTRACT.matcher(words);
        if (bond.matches()) {
            terms.put("type", "bond");
            terms.put("end", bond.group(1));
        } else if (contract.matches()) {
            terms.put("position", contract.group(1) == null ? "long" : "short");
            List<String> keys = List.of("side", "type", "start", "end", STRIKE, "expiry", "exercise");
            for (int i = 0; i < keys.size(); i++) {
                if (contract.group(i + 2) != null) {
                    terms.put(keys.get(i), contract.group(i + 2));
                }
            }
            CONVENTION
                    .matcher(contract.group(9) == null ? "" : contract.group(9))
                    .results()
                    .forEach(term -> terms.merge(term.group(1), term.group(2), (one, other) -> one + ", " + other));
        } else {
            terms.put("description", words);
        }
        return terms;
    }

    private static boolean isSameStrike(String before, String after) {
        Matcher old = PERCENT.matcher(before);
        Matcher now = PERCENT.matcher(after);
        return old.matches()
                && now.matches()
                && Math.abs(Double.parseDouble(old.group(1)) - Double.parseDouble(now.group(1))) < SAME_STRIKE;
    }

    private static String went(String term, String before, String after) {
        return "%s from %s to %s".formatted(term, before, after);
    }
}
