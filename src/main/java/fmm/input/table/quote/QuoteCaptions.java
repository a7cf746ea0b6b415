package fmm.input.table.quote;

import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.SpareColumns;
import fmm.input.table.Table;
import fmm.input.table.Unit;
import fmm.input.table.Weight;
import fmm.numerics.Figures;
import fmm.quote.Instrument;
import fmm.quote.Strike;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds what a table of quotes says around its numbers against what they are taken for. */
final class QuoteCaptions {
    private final Captions captions;
    private final QuoteRequest request;

    QuoteCaptions(Table table, QuoteRequest request) {
        this.request = request;
        Premises premises = Premises.on(request.schedule())
                .taking(request.convention().normal() ? Sense.NORMAL : Sense.BLACK)
                .whatever(Topic.UNIT, Topic.OPTIONS, Topic.DIRECTION);
        captions = new Captions(
                table, request.strike().kind() == Strike.Kind.OFFSET ? premises.whatever(Topic.CASE) : premises);
    }

    Captions columns() {
        return captions;
    }

    /** Columns of rates: quotes, strikes and shifts. */
    QuoteCaptions rates(IntStream columns) {
        columns.forEach(column -> captions.heading(column, captions.premises()));
        return this;
    }

    /** What a matrix's corner says beside the names of its axes is a title. */
    void corner(int column) {
        Table table = captions.table();
        String heading = table.heading(column);
        captions.accountFor(IntStream.of(column));
        if (Headings.timeUnit(heading).isEmpty()) {
            captions.hold(
                    heading.replaceAll("(?i)swaps?(?!t)|tails?", ""),
                    "the heading '" + Figures.shortened(heading, 80) + "'",
                    table.header().position(),
                    Weight.TITLE,
                    captions.premises().taking(Sense.YEARS).whatever(Topic.CONTENT));
        }
    }

    /** @param instrument null for ORE's rows, whose keys say all */
    void surroundings(@Nullable Instrument instrument) {
        Premises around = captions.premises()
                .whatever(Topic.TIME_UNIT, Topic.CONTENT, Topic.COMPOUNDING, Topic.DAY_COUNT, Topic.LEG);
        if (instrument == null) {
            around = around.only(Topic.CASE, Topic.QUOTE, Topic.STATE, Topic.DAY, Topic.SCALE);
        } else if (instrument == Instrument.SWAPTION) {
            around = around.taking(Sense.SWAPTIONS);
        }
        captions.surroundings(around).conclude();
    }

    /** @param unit of the quotes' bare numbers, if their own heading or anything else states it */
    void otherColumns(List<Row> read, Instrument instrument, @Nullable Unit unit) {
        Premises cells = captions.premises()
                .whatever(Topic.TIME_UNIT, Topic.CONTENT, Topic.COMPOUNDING, Topic.DAY_COUNT)
                .taking(Objects.requireNonNullElse(unit, Unit.DECIMAL).sense());
        if (instrument == Instrument.SWAPTION || request.options() == null) {
            cells = cells.taking(
                    instrument == Instrument.SWAPTION
                            ? Sense.SWAPTIONS
                            : instrument == Instrument.CAP ? Sense.CAPS : Sense.CAPLETS);
        }
        SpareColumns.accountFor(captions, read, cells, false);
        captions.conclude();
    }
}
