package fmm.input.table.quote;

import fmm.input.table.Table;
import fmm.input.table.Titles;
import fmm.quote.Instrument;
import fmm.scenario.InputException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Decides whether a table without swap lengths quotes whole caps or single caplets, and says so. */
final class CapsOrCaplets {
    private static final Pattern CAPS = Pattern.compile("(?<!\\p{L})(cap|floor|capfloor)s?(?!\\p{L})");
    private static final Pattern CAPLETS = Pattern.compile("caplet|floorlet|optionlet|stripped");

    private CapsOrCaplets() {}

    /** @param headed what the heading of the terms says, if anything */
    static Instrument of(Table table, QuoteRequest request, Optional<Instrument> headed) {
        Titles words = new Titles(Stream.concat(table.titles().rows().stream(), Stream.of(table.header()))
                .toList());
        boolean saysCaplets = words.mention(CAPLETS);
        boolean saysCaps = words.mention(CAPS) && !saysCaplets;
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
                    .notes()
                    .accept("The quotes in %s are taken for %s."
                            .formatted(
                                    table.file().fileName(),
                                    instrument == Instrument.CAP
                                            ? "whole caps, by maturity"
                                            : "single caplets, by expiry"));
        }
        return instrument;
    }
}
