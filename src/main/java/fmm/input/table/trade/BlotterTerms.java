package fmm.input.table.trade;

import fmm.input.document.Node;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Turns what blotters write in columns that all kinds of trade share into the keys of each kind. */
final class BlotterTerms {
    private BlotterTerms() {}

    static String side(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT).replaceAll("[- _]", "")) {
            case "p", "pay", "payfixed", "paysfixed", "fixedpayer", "receivefloating", "receivefloat" -> "payer";
            case "r",
                    "rec",
                    "receive",
                    "recfixed",
                    "receivefixed",
                    "receivesfixed",
                    "fixedreceiver",
                    "payfloating",
                    "payfloat" -> "receiver";
            default -> cell;
        };
    }

    static String position(String cell) {
        return cell.replaceFirst("(?i)^(l|b|buy|bought)$", "long").replaceFirst("(?i)^(s|sell|sold)$", "short");
    }

    /** Changes one row's terms in place. */
    static void translate(List<Node.Entry> terms, String name) {
        UnaryOperator<String> text = key -> terms.stream()
                .filter(term -> term.key().equals(key))
                .map(term -> term.value().toText().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse("");
        String type = text.apply("type");
        if (!type.equals("bond") && text.apply("end").isEmpty()) {
            terms.replaceAll(term ->
                    term.key().equals("maturity") ? new Node.Entry("end", term.position(), term.value()) : term);
        }
        String position = text.apply("position");
        if (type.equals("swap") && position.matches("long|short")) {
            // To buy a swap is to pay fixed at most desks, so the word is only safe where the side says the same.
            if (!text.apply("side").equals(position.equals("long") ? "payer" : "receiver")) {
                throw new InputException(
                        terms.get(0).position(),
                        "it is ambiguous which leg of the swap '" + name + "' is "
                                + (position.equals("long") ? "bought" : "sold"),
                        "Give its side as payer or receiver, and leave that cell empty.");
            }
            terms.removeIf(term -> term.key().equals("position"));
        }
    }
}
