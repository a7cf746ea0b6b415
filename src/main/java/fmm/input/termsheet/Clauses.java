package fmm.input.termsheet;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.AdjustableDate;
import fmm.input.document.Field;
import fmm.input.xml.XmlElement;
import fmm.market.DatedMarket;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a trade says beside its legs, which changes nothing on some days and cannot be priced on others. */
public final class Clauses {
    private record Dated(Field element, AdjustableDate date) {}

    private final List<Dated> payments = new ArrayList<>();
    private final List<Dated> endings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A premium or a fee. */
    public void addPayment(XmlElement element, AdjustableDate date) {
        payments.add(new Dated(element.field(), date));
    }

    /** A day on which the trade must end at its value. */
    public void addEnding(XmlElement element, AdjustableDate date) {
        endings.add(new Dated(element.field(), date));
    }

    /** A sentence without its full stop, to which the names of the trades that share it are added. */
    public void note(String note) {
        notes.add(note);
    }

    public Set<String> notes() {
        return notes;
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
    }
}
