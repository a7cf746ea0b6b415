package fmm.input.fpml;

import fmm.input.termsheet.Clauses;
import fmm.input.termsheet.Values;
import fmm.input.xml.XmlElement;
import fmm.market.RateIndex;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads how a swaption or an early termination is settled, which changes nothing only if that is at the trade's own value. */
record FpmlSettlement(RateIndex index, Clauses clauses, FpmlDates dates) {

    void ofSwaption(XmlElement option) {
        option.optional("physicalSettlement").ifPresent(this::requireOwnValue);
        option.optional("cashSettlement").ifPresent(terms -> {
            requireInCashAtValue(terms, terms);
            clauses.note("Settled in cash at the swap's own value, and so priced as if physically");
        });
    }

    void ofEarlyTermination(XmlElement provision) {
        provision
                .optional("mandatoryEarlyTermination")
                .ifPresent(terms ->
                        clauses.addEnding(provision, dates.date(terms.required("mandatoryEarlyTerminationDate"))));
        List<XmlElement> rights = Stream.of("mandatoryEarlyTermination", "optionalEarlyTermination")
                .flatMap(name -> provision.all(name).stream())
                .toList();
        for (XmlElement terms : rights.isEmpty() ? List.of(provision) : rights) {
            requireInCashAtValue(terms.optional("cashSettlement").orElse(terms), provision);
        }
        for (XmlElement fee : provision.within("exerciseFee", "exerciseFeeSchedule")) {
            List<XmlElement> amounts = fee.within("feeAmount", "feeRate", "initialValue", "stepValue");
            if (amounts.isEmpty() || amounts.stream().anyMatch(amount -> amount.number() != 0)) {
                throw Values.notPriced(fee, "exercise fees");
            }
        }
        clauses.note("An early termination at the trade's own value changes nothing, and was passed over");
    }

    /** @param clause that is refused otherwise */
    private void requireInCashAtValue(XmlElement settlement, XmlElement clause) {
        if (Stream.of("collateralizedCashPriceMethod", "midMarketValuation")
                .allMatch(method -> settlement.all(method).isEmpty())) {
            throw Values.notPriced(clause, "settlements other than at the mid-market or collateralized cash price");
        }
        requireOwnValue(settlement);
    }

    private void requireOwnValue(XmlElement settlement) {
        for (XmlElement side : settlement.within("quotationRateType")) {
            if (!side.text().equals("Mid")) {
                throw side.refuseText("but only settlement at 'Mid' is priced", Values.ignoring(side.name()));
            }
        }
        // EONIA ended as the euro short-term rate plus a constant, and its trades' collateral moved to that rate.
        warnUnless(
                settlement.within("agreedDiscountRate", "cashCollateralInterestRate"),
                rate -> index.isCalled(rate) || (index == RateIndex.EONIA && RateIndex.ESTR.isCalled(rate)));
        warnUnless(settlement.within("cashSettlementCurrency", "cashCollateralCurrency"), index.currency()::equals);
    }

    /** It may still be what the market's discount curve stands for. */
    private void warnUnless(List<XmlElement> terms, Predicate<String> isOwn) {
        terms.stream()
                .filter(term -> !isOwn.test(term.text()))
                .forEach(term -> clauses.warn(term.refuseText(
                        "but the settlement is valued on the market's own discount curve",
                        "If that curve is the right one, list '" + term.name() + "' under 'ignore' beside 'file'.")));
    }
}
