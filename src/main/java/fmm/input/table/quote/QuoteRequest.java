package fmm.input.table.quote;

import fmm.input.table.Unit;
import fmm.market.Schedule;
import fmm.quote.Convention;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario says of one file of quotes.
 *
 * @param strike that quotes without one are for
 * @param smile null if the numbers are to show which, as for the strikes
 * @param options null if the file's headings are to show which
 * @param tag of the surface among ORE's rows; null for the index's, or else the untagged one
 * @param schedule null on a market without dates
 */
public record QuoteRequest(
        Convention convention,
        Purpose purpose,
        @Nullable Unit unit,
        @Nullable Unit strikeUnit,
        Strike strike,
        @Nullable Smile smile,
        @Nullable Strikes strikes,
        @Nullable Options options,
        @Nullable String tag,
        @Nullable Schedule schedule) {
    /** What is read. The first two pass over a swaption's smile, and know what bare numbers along the top of a matrix are. */
    public enum Purpose {
        SWAPTIONS_AT_THE_MONEY,
        CAPLETS,
        EVERYTHING
    }

    /** What the quotes at an offset from the money are. */
    public enum Smile {
        LEVELS,
        SPREADS
    }

    /** What the strikes in the file are. */
    public enum Strikes {
        ABSOLUTE,
        OFFSETS
    }

    /** What a table without swap lengths quotes. */
    public enum Options {
        CAPS,
        CAPLETS
    }

    boolean readsEverything() {
        return purpose == Purpose.EVERYTHING;
    }

    boolean readsCaps() {
        return purpose != Purpose.SWAPTIONS_AT_THE_MONEY;
    }

    boolean reads(Instrument instrument, Strike at) {
        return readsEverything()
                || (instrument == Instrument.SWAPTION
                        ? at.equals(Strike.ATM)
                        : readsCaps() || at.kind() != Strike.Kind.OFFSET);
    }
}
