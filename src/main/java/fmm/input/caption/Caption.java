package fmm.input.caption;

import com.opengamma.strata.basics.date.DayCount;
import fmm.market.RateIndex;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;

/** What a heading, a title or a cell says. Each of its words is in one of these lists, or is idle. */
public final class Caption {
    /** How much a single word weighs. */
    public enum Style {
        /** A sentence or a name, in which "monthly" or "fixed" says nothing of the numbers. */
        PROSE,
        /** A cell of a column that is not read. */
        CELL,
        /** A heading's brackets, where every word qualifies the numbers. */
        BRACKETS
    }

    final List<Mention<String>> currencies = new ArrayList<>();
    final List<Mention<RateIndex>> indices = new ArrayList<>();
    final List<String> otherRates = new ArrayList<>();
    final List<Mention<DayCount>> dayCounts = new ArrayList<>();
    final List<Mention<Days>> days = new ArrayList<>();
    final List<Mention<Month>> months = new ArrayList<>();
    final List<Mention<Sense>> senses = new ArrayList<>();
    final List<String> unknown = new ArrayList<>();

    private Caption() {}

    public static Caption of(String text, Style style) {
        Caption caption = new Caption();
        new CaptionReader(caption, style).read(text);
        return caption;
    }

    public List<Mention<Sense>> on(Topic topic) {
        return senses.stream().filter(said -> said.meaning().topic() == topic).toList();
    }

    /** Each once. */
    public List<Sense> senses(Topic topic) {
        return on(topic).stream().map(Mention::meaning).distinct().toList();
    }

    public boolean says(Sense sense) {
        return senses(sense.topic()).contains(sense);
    }

    /** Whether it names a currency or a rate. */
    public boolean namesMarket() {
        return !currencies.isEmpty() || !indices.isEmpty() || !otherRates.isEmpty();
    }

    public List<String> unknown() {
        return List.copyOf(unknown);
    }
}
