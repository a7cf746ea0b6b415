package fmm.input.table.quote;

import fmm.input.caption.Caption;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.table.Table;
import fmm.quote.Instrument;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides whether a table without swap lengths quotes whole caps or single caplets, and says so. */
final class CapsOrCaplets {
    private CapsOrCaplets() {}

    /** @param headed what the heading of the terms says, if anything */
    static Instrument of(Table table, QuoteRequest request, Optional<Instrument> headed) {
        List<Sense> said = said(
                table,
                Stream.concat(
                        Stream.concat(table.titles().all().stream(), Stream.of(table.header()))
                                .flatMap(row -> row.cells().stream()),
                        table.file().sheetName().stream()));
        boolean saysCaplets = said.contains(Sense.CAPLETS);
        boolean saysCaps = said.contains(Sense.CAPS) && !saysCaplets;
        if (request.options() == null && request.readsCaps() && said.equals(List.of(Sense.SWAPTIONS))) {
            throw new InputException(
                    table.header().position(),
                    "the file speaks of swaptions, but gives no swap lengths and would be read as caps or caplets",
                    "Add a column 'Length', or set 'instrument' beside 'file'.");
        }
        Instrument instrument = request.options() != null
                ? request.options() == QuoteRequest.Options.CAPS ? Instrument.CAP : Instrument.CAPLET
                : headed.filter(one -> !request.readsCaps() || !(one == Instrument.CAP ? saysCaplets : saysCaps))
                        .orElseThrow(
                                () -> new InputException(
                                        table.header().position(),
                                        "it is ambiguous whether the rows are caplets or caps"
                                                + (headed.isEmpty()
                                                        ? ""
                                                        : ", as the file speaks of one and is headed like the other"),
                                        "Set 'instrument: caps' or 'instrument: caplets' beside 'file'; or head their column 'Expiry' for caplets, or 'Maturity' for caps."));
        if (request.readsCaps()) {
            table.file()
                    .note("The quotes in %s are taken for %s."
                            .formatted(
                                    table.file().fileName(),
                                    instrument == Instrument.CAP
                                            ? "whole caps, by maturity"
                                            : "single caplets, by expiry"));
        }
        List<Sense> named = said(
                table, Stream.of(String.valueOf(table.header().position().file().getFileName())));
        if (request.readsCaps()
                && (request.options() == null
                        ? !saysCaps
                                && !saysCaplets
                                && named.equals(List.of(instrument == Instrument.CAP ? Sense.CAPLETS : Sense.CAPS))
                        : instrument == Instrument.CAP && saysCaplets)) {
            table.file()
                    .log()
                    .warn(
                            table.header().position(),
                            instrument == Instrument.CAP
                                    ? "the quotes are taken for whole caps, but the file speaks of caplets"
                                    : "the quotes are taken for single caplets, but the file's name speaks of caps",
                            "Check 'instrument' beside 'file'.");
        }
        return instrument;
    }

    private static List<Sense> said(Table table, Stream<String> texts) {
        return texts.flatMap(text -> table.file().caption(text, Caption.Style.PROSE).senses(Topic.OPTIONS).stream())
                .distinct()
                .toList();
    }
}
