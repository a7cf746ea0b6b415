package fmm.input.table.trade;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Currencies;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a desk's words for a kind of trade, such as "USD OIS" or "Receiver swaption (European)". Every word must be known. */
final class TypeCell {
    private static final Pattern GAPS = Pattern.compile("[-_/()\\[\\],.\\s]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SIDE = Pattern.compile("\\b(payer|receiver|(pay|rec|receive) fixed)\\b");
    private static final Pattern POSITION = Pattern.compile("\\b(long|short|bought|sold)\\b");
    private static final Pattern IDLE = Pattern.compile(
            "\\b(plain|vanilla|standard|interest rate|ir|overnight index(ed)?|fixed float(ing)?|physical)\\b");

    private TypeCell() {}

    /** Puts the product's type in place of the cell, and adds a side or a position that it gives. */
    static void translate(List<Node.Entry> terms, @Nullable Schedule market) {
        Optional<Node.Entry> entry = find(terms, "type");
        if (entry.isEmpty()) {
            return;
        }
        Field cell = new Field("type", entry.get().value());
        if (cell.text().matches("swap|swaption|bermudan|cap|floor|bond")) {
            return;
        }
        String words = GAPS.splitAsStream(cell.text())
                .filter(word -> !namesMarket(word, cell, market))
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        String kind = Stream.of(SIDE, POSITION, IDLE)
                .reduce(words, (text, known) -> known.matcher(text).replaceAll(""), String::concat);
        Optional<String> type = type(kind.replace(" ", ""));
        if (type.isPresent()) {
            terms.set(
                    terms.indexOf(entry.get()),
                    new Node.Entry(
                            "type", cell.position(), cell.withText(type.get()).node()));
            SIDE.matcher(words).results().forEach(word -> add(terms, "side", BlotterTerms.side(word.group()), cell));
            POSITION.matcher(words)
                    .results()
                    .forEach(word -> add(terms, "position", BlotterTerms.position(word.group()), cell));
        }
    }

    private static Optional<String> type(String kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case "swap",
                            "irs",
                            "ois",
                            "interestrateswap",
                            "oisswap",
                            "swapois",
                            "irsois",
                            "overnightindexswap" -> "swap";
                    case "swaption", "european", "europeanswaption", "swaptioneuropean" -> "swaption";
                    case "bermudan", "bermudanswaption", "swaptionbermudan" -> "bermudan";
                    case "cap", "floor", "bond" -> kind;
                    default -> null;
                });
    }

    private static boolean namesMarket(String word, Field cell, @Nullable Schedule market) {
        Optional<RateIndex> index = RateIndex.called(word);
        Optional<String> currency = Currencies.called(word);
        if (market != null
                && (index.filter(other -> other != market.index()).isPresent()
                        || currency.filter(other -> !other.equals(market.index().currency()))
                                .isPresent())) {
            throw cell.refuseText(
                    "but the market is %s %s".formatted(market.index().currency(), market.index()),
                    "Correct the market, or name its file.");
        }
        return index.isPresent() || currency.isPresent();
    }

    private static void add(List<Node.Entry> terms, String key, String word, Field cell) {
        Optional<String> given = find(terms, key).map(term -> term.value().toText());
        if (given.isEmpty()) {
            terms.add(new Node.Entry(key, cell.position(), cell.withText(word).node()));
        } else if (!given.get().equalsIgnoreCase(word)) {
            throw cell.refuseText("but its " + key + " is '" + given.get() + "'", "Correct one of the two.");
        }
    }

    private static Optional<Node.Entry> find(List<Node.Entry> terms, String key) {
        return terms.stream().filter(term -> term.key().equals(key)).findFirst();
    }
}
