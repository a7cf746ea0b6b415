package fmm.input.fpml;

import fmm.input.termsheet.TermSheet;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.RateIndex;
import fmm.product.CapFloor;
import fmm.trade.FloatingRate;
import java.time.Period;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads how a stream's overnight rate is compounded. */
final class FpmlRate {
    /** Of a lookback, an observation shift or a lockout, under ISDA's 2021 Definitions. */
    private static final int DAYS_UNLESS_STATED = 5;

    private static final Pattern COMPOUNDED = Pattern.compile("(?i)(-OIS)?[- ]COMPOUND(-Bloomberg)?$");

    private final XmlElement terms;
    private final FpmlDates dates;
    private int lookback;
    private boolean shifted;
    private int lockout;
    private boolean daysByDefault;

    private FpmlRate(XmlElement terms, FpmlDates dates) {
        this.terms = terms;
        this.dates = dates;
    }

    static RateIndex index(XmlElement terms) {
        XmlElement name = terms.required("floatingRateIndex");
        return Values.overnightIndex(
                name, COMPOUNDED.matcher(name.text()).replaceFirst("").replaceAll("-(WMBA|H\\.15)", ""));
    }

    /** @param terms the stream's {@code floatingRateCalculation} */
    static TermSheet.Rate read(XmlElement stream, XmlElement terms, FpmlSchedule schedule, FpmlDates dates) {
        RateIndex index = index(terms);
        XmlElement name = terms.required("floatingRateIndex");
        FpmlRate rate = new FpmlRate(terms, dates);
        Optional<XmlElement> parameters = terms.optional("calculationParameters");
        if (parameters.isEmpty() && !COMPOUNDED.matcher(name.text()).find()) {
            throw name.refuseText(
                    "which is one day's rate, or an average, unless 'calculationParameters' compound it",
                    "Add those, or value the trade apart.");
        }
        parameters.ifPresent(given -> rate.parameters(given, index));
        stream.optional("resetDates").ifPresent(resets -> rate.resets(resets, schedule));
        stream.optional("stubCalculationPeriodAmount").ifPresent(stubs -> requirePlainStubs(stubs, name));
        rate.requirePlainRate();
        double spread = terms.optional("spreadSchedule")
                .map(steps -> FpmlStream.constant(steps, Values::spread))
                .orElse(0.0);
        return new TermSheet.Rate(
                index,
                name.field(),
                new FloatingRate(rate.lookback, rate.shifted, rate.lockout, spread, CapFloor.Looking.BACKWARD),
                rate.daysByDefault);
    }

    private void requirePlainRate() {
        terms.optional("indexTenor")
                .filter(tenor -> !FpmlDates.period(tenor).equals(Period.ofDays(1)))
                .ifPresent(tenor -> {
                    throw Values.notPriced(tenor, "term rates");
                });
        terms.optional("floatingRateMultiplierSchedule")
                .filter(steps -> FpmlStream.constant(steps, XmlElement::number) != 1)
                .ifPresent(steps -> {
                    throw Values.notPriced(steps, "multiples of the rate");
                });
        requireWord(terms, "negativeInterestRateTreatment", "NegativeInterestRateMethod", "coupons with a floor");
    }

    private static void requireWord(XmlElement parent, String child, String word, String others) {
        parent.optional(child).filter(given -> !given.text().equals(word)).ifPresent(given -> {
            throw Values.notPriced(given, others);
        });
    }

    private void parameters(XmlElement given, RateIndex index) {
        XmlElement method = given.required("calculationMethod");
        if (!method.text().equals("Compounding")) {
            throw method.refuseText("but only daily compounding is priced", "Value the trade apart.");
        }
        given.optional("applicableBusinessDays")
                .filter(days -> !dates.calendar(days).getName().equals(index.calendar()))
                .ifPresent(days -> {
                    throw Values.notPriced(days, "observations on other days than those of " + index.calendar());
                });
        Optional<XmlElement> shift = given.optional("observationShift");
        Optional<XmlElement> back = given.optional("lookback");
        if (shift.isPresent() && back.isPresent()) {
            throw Values.notPriced(back.get(), "lookbacks on top of an 'observationShift'");
        }
        shift.ifPresent(period ->
                requireWord(period, "observationPeriodDates", "Standard", "observations over another period"));
        shifted = shift.isPresent();
        lookback = shift.or(() -> back).map(this::days).orElse(0);
        lockout = given.optional("lockout").map(this::days).orElse(0);
    }

    private int days(XmlElement offset) {
        Optional<XmlElement> stated = offset.optional("offsetDays");
        daysByDefault |= stated.isEmpty();
        return stated.map(days -> Values.days(days.field())).orElse(DAYS_UNLESS_STATED);
    }

    /** A compounded rate is set once, at its period's end. */
    private void resets(XmlElement resets, FpmlSchedule schedule) {
        schedule.requireSame(resets.required("resetFrequency"), "several resets in a period");
        requireWord(resets, "resetRelativeTo", "CalculationPeriodEndDate", "rates that are set in advance");
        resets.optional("fixingDates").ifPresent(offset -> {
            if (FpmlDates.multiplier(offset) != 0) {
                throw Values.notPriced(offset, "fixings away from the period's end");
            }
        });
        resets.optional("rateCutOffDaysOffset").ifPresent(offset -> {
            int days = -FpmlDates.multiplier(offset);
            if (days < 0 || lockout > 0 || !FpmlDates.countsBusinessDays(offset)) {
                throw Values.notPriced(
                        offset, "cut-offs beside a lockout, or other than in business days before the end,");
            }
            // The day whose rate is held is the first of the cut-off.
            lockout = Math.max(0, days - 1);
        });
    }

    private static void requirePlainStubs(XmlElement stubs, XmlElement index) {
        Stream.of("initialStub", "finalStub")
                .flatMap(name -> stubs.all(name).stream())
                .flatMap(stub -> stub.all("floatingRate").stream())
                .filter(rate -> rate.children().size() > 1
                        || !rate.required("floatingRateIndex").text().equals(index.text()))
                .findFirst()
                .ifPresent(rate -> {
                    throw Values.notPriced(stubs, "stubs with a rate or terms of their own");
                });
    }
}
