package fmm.input.document;

import fmm.numerics.Figures;
import fmm.scenario.Problem;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notes and warnings about trades. Trades that share one are named together, at the place of the first. */
public final class TradeRemarks {
    private record Warning(Problem first, Set<String> trades) {}

    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Map<String, Warning> warningsByCause = new LinkedHashMap<>();

    /** @param note a sentence without its full stop */
    public void note(String note, String trade) {
        notes.computeIfAbsent(note, absent -> new LinkedHashSet<>()).add(trade);
    }

    public void warn(Problem warning, String trade) {
        warningsByCause
                .computeIfAbsent(warning.cause(), absent -> new Warning(warning, new LinkedHashSet<>()))
                .trades()
                .add(trade);
    }

    public void addAll(TradeRemarks others) {
        others.notes.forEach((note, trades) -> trades.forEach(trade -> note(note, trade)));
        others.warningsByCause
                .values()
                .forEach(warning -> warning.trades().forEach(trade -> warn(warning.first(), trade)));
    }

    public void writeTo(RemarkLog log) {
        notes.forEach((note, trades) -> log.note(note + ": " + Figures.some(List.copyOf(trades)) + "."));
        warningsByCause.forEach((cause, warning) -> log.warn(
                warning.first().position(),
                cause + ": " + Figures.some(List.copyOf(warning.trades())),
                warning.first().remedy()));
    }
}
