package fmm.input.table.trade;

import fmm.input.caption.Caption;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Amount;
import fmm.input.grammar.DecimalMark;
import fmm.input.table.Captions;
import fmm.input.table.Headings;
import fmm.input.table.Row;
import fmm.input.table.Table;
import fmm.market.Schedule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of prices or notionals. Its heading, a column of units or of debits and credits, and each cell may say what its numbers are in. */
final class AmountColumn {
    private static final Pattern UNITS =
            Pattern.compile("(notional|nominal|npv|pv|mtm|price|value|amount)?(units?|scale|denomination)");
    private static final Pattern ENTRIES =
            Pattern.compile("(drcr|crdr|dc|debitcredit|creditdebit)(ind|indicator|flag)?");
    private static final Map<Sense, Integer> POWERS =
            Map.of(Sense.IN_FULL, 0, Sense.THOUSANDS, 3, Sense.MILLIONS, 6, Sense.BILLIONS, 9);

    private final Table table;
    private final int column;
    private final @Nullable Schedule market;
    private final Premises premises;
    private final @Nullable Sense headed;
    private final OptionalInt units;
    private final OptionalInt entries;
    private final Map<String, Optional<Sense>> scaleByUnit = new HashMap<>();

    /** @param signed whether its amounts can be debits and credits */
    AmountColumn(Captions captions, int column, @Nullable Schedule market, boolean signed) {
        table = captions.table();
        this.column = column;
        this.market = market;
        String heading = table.heading(column);
        headed = scale(
                        Stream.of(
                                table.file().caption(heading, Caption.Style.PROSE),
                                table.file().caption(Headings.besideName(heading), Caption.Style.BRACKETS)),
                        new Field(
                                "the heading",
                                new Node.Scalar(heading, table.header().position())))
                .orElse(null);
        premises = Premises.on(market).taking(Sense.DECIMAL);
        units = beside(UNITS);
        entries = signed ? beside(ENTRIES) : OptionalInt.empty();
        captions.heading(column, premises.whatever(Topic.SCALE, Topic.VOLATILITY));
        IntStream.concat(units.stream(), entries.stream()).forEach(other -> captions.heading(other, premises));
        if (headed != null && headed != Sense.IN_FULL) {
            table.file()
                    .note("The amounts under '%s' in %s are read as %s."
                            .formatted(heading, table.file().fileName(), Field.spelling(headed)));
        }
    }

    private OptionalInt beside(Pattern name) {
        return table.header()
                .columns(heading -> name.matcher(Headings.name(heading)).matches()
                        && !table.file().ignores(heading))
                .findFirst();
    }

    /** What a title may say of them. */
    Sense scale() {
        return Objects.requireNonNullElse(headed, Sense.IN_FULL);
    }

    private static Optional<Sense> scale(Stream<Caption> captions, Field text) {
        List<Sense> said = captions.flatMap(caption -> caption.senses(Topic.SCALE).stream())
                .distinct()
                .toList();
        if (said.size() > 1 || said.contains(Sense.UNCLEAR_SCALE)) {
            throw text.refuseText(
                    "which leaves it ambiguous what the amounts are counted in",
                    "Write 'thousands' or 'millions', or give the amounts in full.");
        }
        return said.stream().findFirst();
    }

    boolean isEmpty(Row row) {
        return row.cell(column).isEmpty();
    }

    /** In units of the market's currency, and in the plain grammar. */
    Field read(Row row) {
        return read(row, row.cell(column));
    }

    /** Likewise for a part of a cell. */
    Field read(Row row, String part) {
        Field cell = table.text(row, column).withText(part);
        Amount amount = Amount.of(cell, market);
        if (DecimalMark.isAmbiguous(amount.number()) && table.decimal().isEmpty()) {
            throw table.text(row, column)
                    .refuseText(
                            "which is ambiguous, as its mark could be a decimal one or group thousands",
                            "Set 'decimal: point' or 'decimal: comma' beside 'file'.");
        }
        List<Integer> powers = Stream.concat(
                        Stream.concat(Stream.ofNullable(headed), unit(row).stream())
                                .map(POWERS::get),
                        Stream.ofNullable(amount.power()))
                .distinct()
                .toList();
        if (powers.size() > 1) {
            throw cell.refuseText(
                    "and the cell, its heading and its unit do not agree on what it is counted in",
                    "Say that in one place.");
        }
        Amount whole = amount.with(powers.isEmpty() ? null : powers.get(0), entry(row, cell, amount));
        if (whole.entry() != null) {
            table.file()
                    .note("In " + table.file().fileName()
                            + ", a debit is read as an asset of ours and a credit as a liability.");
        }
        return whole.inFull(cell, table.decimal().orElse(DecimalMark.POINT));
    }

    private Optional<Sense> unit(Row row) {
        if (units.isEmpty()) {
            return Optional.empty();
        }
        Field cell = table.text(row, units.getAsInt());
        if (row.cell(units.getAsInt()).isEmpty()
                && table.rows().stream()
                        .allMatch(other -> other.cell(units.getAsInt()).isEmpty())) {
            return Optional.empty();
        }
        return scaleByUnit.computeIfAbsent(cell.text(), text -> {
            Caption caption = table.file().caption(text.matches("1([.,]0)?") ? "units" : text, Caption.Style.BRACKETS);
            Premises held = premises.whatever(Topic.SCALE);
            held.objections(caption).stream().findFirst().ifPresent(objection -> {
                throw cell.refuseText("but " + objection.reading(), objection.remedy());
            });
            if (!held.unread(caption).isEmpty()) {
                throw cell.refuseText(
                        "which is not a known unit of amounts", "Write it like 'USD', 'thousands' or 'USD millions'.");
            }
            return scale(Stream.of(caption), cell);
        });
    }

    private Amount.@Nullable Entry entry(Row row, Field cell, Amount amount) {
        if (entries.isEmpty()
                || (row.cell(entries.getAsInt()).isEmpty()
                        && (amount.entry() != null || amount.number().matches("-?[0.,]+")))) {
            return amount.entry();
        }
        Field word = table.text(row, entries.getAsInt());
        Amount.Entry entry = Amount.Entry.called(word.text())
                .orElseThrow(() -> word.refuseText("which is neither a debit nor a credit", "Write DR or CR."));
        if (amount.entry() != null && amount.entry() != entry) {
            throw cell.refuseText("but '" + word.name() + "' is '" + word.text() + "'", "Correct one of the two.");
        }
        return entry;
    }
}
