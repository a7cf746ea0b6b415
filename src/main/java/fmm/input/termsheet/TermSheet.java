package fmm.input.termsheet;

import com.opengamma.strata.basics.ReferenceData;
import fmm.input.document.Field;
import fmm.market.RateIndex;
import fmm.product.ProductType;
import fmm.product.Side;
import fmm.trade.FloatingRate;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A trade whose legs have rules of their own. Its dates wait for a market, which may have further holidays.
 *
 * @param side of the swap, for an option its holder's
 * @param fixed null for a cap or a floor
 * @param exercises none unless it is a swaption
 */
public record TermSheet(
        ProductType type,
        Side side,
        boolean soldShort,
        double strike,
        Leg floating,
        @Nullable Leg fixed,
        Rate rate,
        Function<ReferenceData, List<Exercise>> exercises,
        Clauses clauses) {

    /**
     * How the floating leg's rate is made.
     *
     * @param name where the index is named
     * @param daysByDefault whether the format gave the days of its lookback or lockout
     */
    public record Rate(RateIndex index, Field name, FloatingRate terms, boolean daysByDefault) {}

    /** A right to the periods from a day on. */
    public record Exercise(LocalDate decision, LocalDate from, Entry entry, Field stated) {}

    /** What a format says of that day. */
    public enum Entry {
        /** It starts a period, or comes before the first. */
        ON_THE_DAY,
        /** It comes shortly before one. */
        AHEAD,
        /** It may be any day. As in ORE, the periods are those that have not begun at the decision. */
        FROM_THE_NEXT
    }

    /** For a cap or a floor. */
    public static TermSheet option(boolean cap, boolean soldShort, double strike, Leg leg, Rate rate, Clauses clauses) {
        return new TermSheet(
                cap ? ProductType.CAP : ProductType.FLOOR,
                cap ? Side.PAYER : Side.RECEIVER,
                soldShort,
                strike,
                leg,
                null,
                rate,
                calendars -> List.of(),
                clauses);
    }

    public static TermSheet swap(
            boolean paysFixed, double strike, Leg floating, Leg fixed, Rate rate, Clauses clauses) {
        return new TermSheet(
                ProductType.SWAP,
                paysFixed ? Side.PAYER : Side.RECEIVER,
                false,
                strike,
                floating,
                fixed,
                rate,
                calendars -> List.of(),
                clauses);
    }

    /** The right to this swap. */
    public TermSheet swaption(boolean bermudan, boolean sold, Function<ReferenceData, List<Exercise>> rights) {
        return new TermSheet(
                bermudan ? ProductType.BERMUDAN : ProductType.SWAPTION,
                side,
                sold,
                strike,
                floating,
                fixed,
                rate,
                rights,
                clauses);
    }
}
