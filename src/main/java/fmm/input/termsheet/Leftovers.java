package fmm.input.termsheet;

import fmm.input.xml.XmlElement;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Goes through all that a reader did not take. What is not on the format's list is refused, or among labels warned of. */
public final class Leftovers {
    /** Firms add labels of their own to these, and neither format keeps a term of the trade there. */
    private static final Set<String> LABELS = Set.of("Portfolio", "Envelope", "tradeHeader", "documentation");

    private static final int LONGEST_QUOTED = 40;

    private final Harmless list;
    private final Consumer<Problem> warnings;
    private final Problems refusals = new Problems();

    private Leftovers(Harmless list, Consumer<Problem> warnings) {
        this.list = list;
        this.warnings = warnings;
    }

    /** For a trade, or the root of a portfolio without its trades. */
    public static void check(XmlElement element, Harmless list, Consumer<Problem> warnings) {
        Leftovers leftovers = new Leftovers(list, warnings);
        leftovers.visit(element, element.children(), List.of(element.name()), false);
        leftovers.refusals.throwIfAny();
    }

    /** For what stands beside the trades of an FpML document. */
    public static void checkMessage(XmlElement root, List<XmlElement> besideTrades, Consumer<Problem> warnings) {
        Leftovers leftovers = new Leftovers(Harmless.FPML, warnings);
        leftovers.visit(root, besideTrades, List.of(Harmless.MESSAGE), false);
        leftovers.refusals.throwIfAny();
    }

    /** @param rows of the list, that say what it may hold */
    private void visit(XmlElement element, List<XmlElement> children, List<String> rows, boolean inLabels) {
        boolean amongLabels = inLabels || LABELS.contains(element.name());
        for (String attribute : element.unreadAttributes()) {
            String entry = "@" + attribute.replaceFirst(".+(?=Scheme$)", "*");
            if (!list.has(rows, entry) && !list.has(List.of(Harmless.ANY), entry)) {
                unknown(
                        element.refuse(
                                "has the attribute '" + attribute + "', which is not read", Values.ignoring(attribute)),
                        amongLabels);
            }
        }
        if (!element.looseText().isEmpty()) {
            unknown(
                    element.refuse(
                            "holds the text '" + Figures.shortened(element.looseText(), LONGEST_QUOTED)
                                    + "', which is not read",
                            "Put it in the element that it belongs to, or take it out."),
                    amongLabels);
        }
        for (XmlElement child : children) {
            if (list.has(rows, child.name() + "/*")) {
                refusals.check(() -> FreeText.checkAll(child, warnings));
            } else if (child.isRead()) {
                visit(child, child.children(), List.of(child.name()), amongLabels);
            } else if (list.has(rows, child.name())) {
                refusals.check(() -> FreeText.checkValue(child, warnings));
                List<String> inherited = Stream.concat(rows.stream(), Stream.of(child.name(), Harmless.LISTED))
                        .toList();
                visit(child, child.children(), inherited, amongLabels);
            } else {
                if (amongLabels) {
                    refusals.check(() -> FreeText.requireLive(child));
                }
                unknown(
                        child.refuse("may bear on the price, and is not read", Values.ignoring(child.name())),
                        amongLabels);
            }
        }
    }

    private void unknown(InputException found, boolean amongLabels) {
        found.problems().forEach(amongLabels ? warnings : refusals::add);
    }
}
