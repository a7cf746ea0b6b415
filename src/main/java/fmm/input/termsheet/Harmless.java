package fmm.input.termsheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A format's list of what cannot bear on a price, by the element that holds it. The manual shows the same rows.
 *
 * <p>An entry is an element, an element with whatever it holds ({@code name/*}), or an attribute ({@code @name}).
 */
public final class Harmless {
    /** In place of an element: any at all. */
    static final String ANY = "(any)";

    /** In place of an element: any that is on the list itself. */
    static final String LISTED = "(listed)";

    /** In place of an element: the root of an FpML document, whatever it is called. */
    static final String MESSAGE = "(message)";

    public static final Harmless ORE = new Harmless("""
            Portfolio: @xsi:schemaLocation @xsi:noNamespaceSchemaLocation
            Envelope: CounterParty NettingSetId NettingSetDetails/* PortfolioIds/* AdditionalFields/*
            LegData: NotionalPaymentLag
            FloatingLegData: HasSubPeriods TelescopicValueDates
            Dates: Tenor EndOfMonth EndOfMonthConvention
            Rate Spread Gearing Cap Floor: @startDate
            OptionData: OptionType PayOffAtExpiry AutomaticExercise ExerciseFeeSettlementPeriod \
            ExerciseFeeSettlementCalendar ExerciseFeeSettlementConvention
            ExerciseFee: @type @startDate @currency
            OptionData CapFloorData: PremiumCurrency PremiumPayDate
            Premium: Currency PayDate
            """);

    public static final Harmless FPML = new Harmless("""
            (any): @id @href @xsi:type @xml:lang @*Scheme
            (listed): unadjustedDate adjustedDate dateAdjustments dateAdjustmentsReference adjustableDate \
            adjustableDates relativeDate relativeDates dateRelativeTo periodMultiplier period dayType periodSkip \
            scheduleBounds/* businessDateRange/* relativeDateAdjustments businessDayConvention businessCenter businessCenters \
            businessCentersReference hourMinuteTime partyReference
            (message): @fpmlVersion @expectedBuild @actualBuild @xsi:schemaLocation header/* validation isCorrection \
            correlationId parentCorrelationId sequenceNumber onBehalfOf/* originatingEvent tradingEvent/* asOfDate asOfTime \
            portfolio/* portfolioReference/* partyTradeInformation/* regulatoryDisclosure/* quote/* paymentDetails/* party/* account/*
            trade: tradeHeader documentation brokerPartyReference calculationAgent/* calculationAgentBusinessCenter determiningParty hedgingParty \
            collateral/* governingLaw allocations/* approvals/*
            tradeHeader: partyTradeIdentifier/* partyTradeInformation/* tradeSummary/* productSummary/* originatingPackage/* \
            tradeDate clearedDate
            documentation: masterAgreement/* masterConfirmation/* brokerConfirmation/* contractualDefinitions \
            contractualTermsSupplement/* contractualMatrix/* creditSupportAgreement/* otherAgreement/* attachment/*
            swap swaption capFloor: primaryAssetClass secondaryAssetClass assetClass productType productId \
            embeddedOptionType calculationAgent/*
            swapStream capFloorStream: payerAccountReference receiverAccountReference
            calculation: compoundingMethod
            calculationPeriodFrequency: rollConvention
            spreadSchedule: type
            step: stepDate
            resetDates: resetDatesAdjustments
            fixingDates: period dayType businessDayConvention businessCenters businessCentersReference dateRelativeTo \
            adjustedDate
            cashflows: paymentCalculationPeriod/*
            premium additionalPayment otherPartyPayment: payerPartyReference payerAccountReference receiverPartyReference \
            receiverAccountReference paymentDate paymentType premiumType pricePerOption/* percentageOfNotional \
            discountFactor presentValueAmount/* settlementInformation/*
            paymentAmount: currency
            swaption: buyerAccountReference sellerAccountReference exerciseProcedure
            europeanExercise bermudaExercise: earliestExerciseTime latestExerciseTime expirationTime
            exerciseProcedure: manualExercise exerciseNotice/* fallbackExercise automaticExercise thresholdRate \
            followUpConfirmation limitedRightToConfirm splitTicket
            physicalSettlement: clearedPhysicalSettlement predeterminedClearingOrganizationPartyReference \
            mutuallyAgreedClearinghouse/* settlementRateSource/*
            cashSettlement: cashSettlementValuationTime cashSettlementValuationDate cashSettlementPaymentDate
            collateralizedCashPriceMethod: settlementRateSource/* mutuallyAgreedClearinghouse/*
            midMarketValuation: indicativeQuotations indicativeQuotationsAlternate calculationAgentDetermination \
            applicableCsa cashSettlementReferenceBanks/* mutuallyAgreedClearinghouse/*
            earlyTerminationProvision: mandatoryEarlyTerminationDateTenor optionalEarlyTerminationParameters/*
            mandatoryEarlyTermination: calculationAgent/* mandatoryEarlyTerminationAdjustedDates/*
            optionalEarlyTermination: singlePartyOption/* americanExercise bermudaExercise europeanExercise \
            commencementDate expirationDate bermudaExerciseDates relevantUnderlyingDate earliestExerciseTime \
            latestExerciseTime latestExerciseTimeDetermination expirationTime partialExercise/* multipleExercise/* exerciseNotice/* \
            followUpConfirmation calculationAgent/* optionalEarlyTerminationAdjustedDates/*
            exerciseFee exerciseFeeSchedule: payerPartyReference payerAccountReference receiverPartyReference \
            receiverAccountReference notionalReference feeAmountSchedule feeRateSchedule step currency feePaymentDate
            """);

    public record Row(List<String> holders, List<String> entries) {}

    private final List<Row> rows;
    private final Map<String, Set<String>> byHolder = new HashMap<>();

    private Harmless(String table) {
        rows = table.lines()
                .map(line -> line.split(": ", 2))
                .map(sides -> new Row(List.of(sides[0].split(" ", -1)), List.of(sides[1].split(" ", -1))))
                .toList();
        rows.forEach(row -> row.holders()
                .forEach(holder -> byHolder.computeIfAbsent(holder, absent -> new HashSet<>())
                        .addAll(row.entries())));
    }

    public List<Row> rows() {
        return rows;
    }

    boolean has(List<String> holders, String entry) {
        return holders.stream()
                .anyMatch(holder -> byHolder.getOrDefault(holder, Set.of()).contains(entry));
    }
}
