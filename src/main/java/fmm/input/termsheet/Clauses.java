package fmm.input.termsheet;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.AdjustableDate;
import fmm.input.document.Field;
import fmm.input.xml.XmlElement;
import fmm.market.DatedMarket;
import fmm.scenario.InputException;
import fmm.scenario.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a trade says beside its legs, which changes nothing on some markets and cannot be priced on others. */
public final class Clauses {
    private record Dated(Field element, AdjustableDate date) {}

    private final List<Dated> payments = new ArrayList<>();
    private final List<Dated> endings = new ArrayList<>();
    private final List<Dated> adjustedDates = new ArrayList<>();
    private final List<Field> discountCurves = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** A premium or a fee. */
    public void addPayment(XmlElement element, AdjustableDate date) {
        payments.add(new Dated(element.field(), date));
    }

    /** A day on which the trade must end at its value. */
    public void addEnding(XmlElement element, AdjustableDate date) {
        endings.add(new Dated(element.field(), date));
    }

    /** @param element says what the date comes to */
    public void addAdjustedDate(XmlElement element, AdjustableDate date) {
        adjustedDates.add(new Dated(element.field(), date));
    }

    /** @param name of a curve that the trade is to be discounted on */
    public void addDiscountCurve(XmlElement name) {
        discountCurves.add(name.field());
    }

    /** A sentence without its full stop, to which the names of the trades that share it are added. */
    public void note(String note) {
        notes.add(note);
    }

    public Set<String> notes() {
        return notes;
    }

    public void warn(Problem warning) {
        warnings.add(warning);
    }

    /** Worded as a refusal is. */
    public void warn(InputException warning) {
        warnings.addAll(warning.problems());
    }

    List<Problem> warnings(ReferenceData calendars) {
        List<Problem> all = new ArrayList<>(warnings);
        adjustedDates.stream()
                .filter(stated -> !stated.date().adjusted(calendars).equals(Values.date(stated.element())))
                .forEach(stated -> all.addAll(stated.element()
                        .refuse(
                                "is not what its 'unadjustedDate' comes to, and that one is priced",
                                "Correct one of the two, or add the holiday to the market's 'holidays'.")
                        .problems()));
        return all;
    }

    void requireNoneBears(DatedMarket market, ReferenceData calendars) {
        for (Dated payment : payments) {
            LocalDate due = payment.date().adjusted(calendars);
            if (market.isStillToBePaid(due)) {
                throw payment.element()
                        .refuse(
                                "is still to be paid, on " + due + ", and premiums and fees are not priced",
                                Values.ignoring(payment.element().name()));
            }
        }
        for (Dated ending : endings) {
            LocalDate last = ending.date().adjusted(calendars);
            if (!market.isStillToBePaid(last)) {
                throw ending.element()
                        .refuse(
                                "ended the trade on " + last,
                                Values.ignoring(ending.element().name()));
            }
        }
        for (Field curve : discountCurves) {
            if (!market.index().isCalled(curve.text().replaceFirst("-(1D|ON)$", ""))
                    || !market.discountCurve().equals(market.curve())) {
                throw curve.refuseText(
                        "which is not known to be the curve that the market discounts on",
                        "Price it on a market with that 'discount-curve', and list '" + curve.name()
                                + "' under 'ignore' beside 'file'.");
            }
        }
    }
}
