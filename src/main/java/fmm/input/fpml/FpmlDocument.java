package fmm.input.fpml;

import fmm.input.document.Field;
import fmm.input.document.Suggestions;
import fmm.input.xml.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An FpML 5 document, with its parties and whatever else its elements refer to. */
public final class FpmlDocument {
    /** Other messages take a trade back, or change it. */
    private static final List<String> STATING_TRADES = List.of(
            "dataDocument",
            "requestConfirmation",
            "confirmationAgreed",
            "executionNotification",
            "executionAdvice",
            "requestClearing",
            "nonpublicExecutionReport");

    private static final Pattern EVENT = Pattern.compile(
            "termination|terminatingEvent|amendment|increase|novation|change|optionExercise|optionExpiry|withdrawal");

    private final XmlElement root;
    private final Map<String, List<XmlElement>> byId;

    public static boolean isOne(XmlElement root) {
        return root.namespace().contains("fpml.org/")
                || !root.attribute("fpmlVersion").isEmpty()
                || root.name().equals("FpML");
    }

    public FpmlDocument(XmlElement root) {
        this.root = root;
        if (!root.namespace().contains("/FpML-5")
                && !root.attribute("fpmlVersion").startsWith("5")) {
            throw root.refuse("is of a version of FpML other than 5", "Export it as FpML 5.");
        }
        if (!STATING_TRADES.contains(root.name())
                || root.all("trade").isEmpty()
                || root.children().stream()
                        .anyMatch(child -> EVENT.matcher(child.name()).matches())) {
            throw root.refuse(
                    "does not simply state a trade, and changes to one are not read",
                    "Export the trade as it now stands, in a dataDocument.");
        }
        byId = root.descendants()
                .filter(element -> !element.attribute("id").isEmpty())
                .collect(Collectors.groupingBy(element -> element.attribute("id")));
    }

    public List<XmlElement> trades() {
        return root.all("trade");
    }

    /** Such as the parties, or an event. */
    public List<XmlElement> besideTrades() {
        return root.children().stream()
                .filter(child -> !child.name().equals("trade"))
                .toList();
    }

    List<XmlElement> targets(XmlElement reference) {
        return byId.getOrDefault(reference.attribute("href"), List.of());
    }

    XmlElement target(XmlElement reference) {
        List<XmlElement> found = targets(reference);
        if (found.size() != 1) {
            throw reference.refuse(
                    "refers to '%s', which is the id of %s"
                            .formatted(reference.attribute("href"), found.isEmpty() ? "nothing" : "several elements"),
                    "Correct the reference.");
        }
        return found.get(0);
    }

    /** A child, or what the reference in its place points to. */
    Optional<XmlElement> shared(XmlElement parent, String child) {
        return parent.optional(child)
                .or(() -> parent.optional(child + "Reference").map(this::target));
    }

    /**
     * The party whose side the trade is seen from.
     *
     * @param stated null for the one on whose behalf the document is, or else the first that identifies the trade
     */
    public XmlElement party(XmlElement trade, @Nullable Field stated) {
        List<XmlElement> parties = root.all("party");
        if (stated != null) {
            return parties.stream()
                    .filter(party -> names(party).stream().anyMatch(stated.text()::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> trade.refuse(
                            "has no party called '" + stated.text() + "'",
                            Suggestions.among(
                                    stated.text(),
                                    parties.stream()
                                            .flatMap(party -> names(party).stream())
                                            .toList())));
        }
        return Stream.concat(root.all("onBehalfOf").stream(), identifiers(trade).stream())
                .flatMap(element -> element.all("partyReference").stream())
                .map(this::target)
                .findFirst()
                .orElseThrow(() ->
                        trade.refuse("does not say whose trade it is", "Name your side with 'party' beside 'file'."));
    }

    /** The best for people comes first. */
    public static List<String> names(XmlElement party) {
        return Stream.concat(texts(party, "partyName", "partyId"), Stream.of(party.attribute("id")))
                .toList();
    }

    private static Stream<String> texts(XmlElement parent, String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        parent.descendants().filter(element -> element.name().equals(name)))
                .map(element -> element.field().node().toText())
                .filter(text -> !text.isEmpty());
    }

    private static List<XmlElement> identifiers(XmlElement trade) {
        return trade.all("tradeHeader").stream()
                .flatMap(header -> header.all("partyTradeIdentifier").stream())
                .toList();
    }

    /** The party's own identifier for it, or else the first. */
    public static Optional<String> name(XmlElement trade, @Nullable XmlElement party) {
        Predicate<XmlElement> ours = identifier -> party != null
                && identifier.all("partyReference").stream()
                        .anyMatch(reference -> reference.attribute("href").equals(party.attribute("id")));
        return Stream.concat(identifiers(trade).stream().filter(ours), identifiers(trade).stream())
                .flatMap(identifier -> texts(identifier, "tradeId"))
                .findFirst();
    }
}
