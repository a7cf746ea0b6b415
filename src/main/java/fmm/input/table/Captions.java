package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Objection;
import fmm.input.caption.Premises;
import fmm.input.caption.Sense;
import fmm.input.caption.Topic;
import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds the words in and around a table against what it is taken for. */
public final class Captions {
    private static final int LONGEST_QUOTED = 80;
    private static final int MOST_WARNINGS = 20;

    /** What follows one of these in a title is a name. */
    private static final String LABEL =
            "(?i)(sources?|data source.{0,20}|system|desk|book|portfolio|(legal )?entity|user|author|owner|contact|trader|counterparty|client|(report|run|batch|job) id|\\w+ by|disclaimer)";

    private static final Pattern LABELLED =
            Pattern.compile(LABEL + " ?[:=].*|(\\w+ed by|copyright|\\(c\\)) .*|\u00a9.*", Pattern.DOTALL);
    private static final Pattern BARE_LABEL = Pattern.compile(LABEL + " ?:?");

    private static final Pattern CUT_SHORT = Pattern.compile(".*[(\\[][^)\\]]*");

    /** Excel's own first line, which does not mean September. */
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)sep=.?");

    private final Table table;
    private final TableFile file;
    private final Premises premises;
    private final Problems problems = new Problems();
    private final Set<Integer> read = new HashSet<>();
    private int warnings;

    /** @param premises of the whole table */
    public Captions(Table table, Premises premises) {
        this.table = table;
        file = table.file();
        this.premises = withDateOrder(premises);
    }

    private Premises withDateOrder(Premises others) {
        return table.order() == null
                ? others.whatever(Topic.DATE_ORDER)
                : others.taking(table.order() == Dates.Order.DAY_FIRST ? Sense.DAY_FIRST : Sense.MONTH_FIRST);
    }

    public Table table() {
        return table;
    }

    public Premises premises() {
        return premises;
    }

    public boolean isRead(int column) {
        return read.contains(column);
    }

    /** The column of the trades' names, whose heading's brackets may speak of all the rows. */
    public Captions names(int column) {
        read.add(column);
        hold(
                Headings.besideName(table.heading(column)),
                place(column),
                table.header().position(),
                Weight.TITLE,
                premises);
        return this;
    }

    private String place(int column) {
        return "the heading '" + Figures.shortened(table.heading(column), LONGEST_QUOTED) + "'";
    }

    /** Columns whose headings the reader understands whole. */
    public Captions accountFor(IntStream columns) {
        columns.forEach(read::add);
        return this;
    }

    /** A column that is read, under a heading whose name is known or stated in the scenario. */
    public Captions heading(int column, Premises own) {
        read.add(column);
        String heading = table.heading(column);
        String place = place(column);
        if (CUT_SHORT.matcher(heading).matches()) {
            report(
                    true,
                    table.header().position(),
                    place + " has a bracket that is not closed",
                    "If it has a comma, put it in quotes.");
        }
        Optional<String> chosen = Stream.concat(
                        Stream.ofNullable(file.settings().column()), file.settings().columns().values().stream())
                .map(Field::text)
                .filter(name -> Headings.means(name, heading))
                .findFirst();
        if (chosen.isPresent()) {
            hold(chosen.get(), place, table.header().position(), Weight.CHOSEN, own);
        }
        if (chosen.filter(name -> !Headings.qualifier(name).isEmpty()).isEmpty()) {
            hold(Headings.besideName(heading), place, table.header().position(), Weight.QUALIFIER, own);
        }
        return this;
    }

    /** A column that is read although its name is not a known one. */
    public Captions freeHeading(int column, Premises own) {
        String heading = table.heading(column);
        hold(Headings.withoutBrackets(heading), place(column), table.header().position(), Weight.TITLE, own);
        // In a heading, "annual" speaks of the numbers as it does in brackets.
        hold(
                "(" + Headings.withoutBrackets(heading) + ")",
                place(column),
                table.header().position(),
                Weight.NAME,
                own.only(Topic.COMPOUNDING));
        return heading(column, own);
    }

    /** Columns of dates or periods. */
    public Captions times(IntStream columns) {
        columns.forEach(column -> {
            if (Headings.timeUnit(table.heading(column)).isEmpty()
                    && !Headings.qualifier(table.heading(column)).matches("(un)?adj(usted|\\.)?|iso")) {
                heading(column, premises.taking(Sense.YEARS));
            }
            read.add(column);
        });
        return this;
    }

    /** The titles, the footers, the comments, and the names of the sheet and the file. */
    public Captions surroundings(Premises held) {
        Premises ofMarket = held.only(Topic.CURRENCY, Topic.INDEX, Topic.DATE);
        Premises all = withDateOrder(held);
        table.titles().all().stream()
                .filter(row -> !SEPARATOR_LINE.matcher(row.cell(0)).matches())
                .forEach(row -> title(row, all));
        Position top = new Position(
                table.header().position().file(), 1, table.header().position().sheet());
        file.sheetName()
                .ifPresent(name -> hold(
                        name,
                        "the sheet's name",
                        top,
                        file.settings().sheet() == null ? Weight.NAME : Weight.CHOSEN,
                        all));
        hold(
                String.valueOf(top.file().getFileName()),
                "the file's name",
                Position.of(top.file()),
                Weight.ASIDE,
                ofMarket);
        return this;
    }

    private void title(Row row, Premises held) {
        List<String> plain = new ArrayList<>();
        for (int column = 0; column < row.width(); column++) {
            String cell = row.cell(column);
            if (LABELLED.matcher(cell).matches()
                    || (column > 0 && BARE_LABEL.matcher(row.cell(column - 1)).matches())) {
                hold(
                        cell,
                        "this line",
                        row.position(),
                        Weight.ASIDE,
                        held.only(Topic.CURRENCY, Topic.INDEX, Topic.DATE, Topic.SCALE));
            } else if (!cell.isEmpty()
                    && !BARE_LABEL.matcher(cell).matches()
                    && !row.faults().containsKey(column)) {
                plain.add(cell);
            }
        }
        hold(
                String.join(", ", plain),
                row.isComment() ? "this comment" : "this title",
                row.position(),
                row.isComment() ? Weight.ASIDE : Weight.TITLE,
                held);
    }

    /** @param place starts a sentence about the text */
    public void hold(String text, String place, Position position, Weight weight, Premises held) {
        if (text.isBlank()) {
            return;
        }
        Caption caption = file.caption(text, weight.style());
        for (Objection objection : held.objections(caption)) {
            report(
                    weight.refuses(objection),
                    position,
                    "%s says '%s', but %s".formatted(place, objection.words(), objection.reading()),
                    objection.remedy() + " If it has no bearing on the prices, " + ignoring(objection.words()));
        }
        List<String> unread = weight.mindsUnknownWords() ? held.unread(caption) : List.of();
        if (!unread.isEmpty()) {
            report(
                    weight == Weight.QUALIFIER,
                    position,
                    "%s says '%s', which is not understood and may bear on the prices"
                            .formatted(place, Figures.shortened(String.join("', '", unread), LONGEST_QUOTED)),
                    "If it does not, " + ignoring(unread.size() == 1 ? unread.get(0) : ""));
        }
    }

    private static String ignoring(String words) {
        return "list " + (words.isEmpty() ? "the words" : "'" + Figures.shortened(words, LONGEST_QUOTED) + "'")
                + " under 'ignore' beside 'file'.";
    }

    public void warn(Position position, String cause, String remedy) {
        if (++warnings <= MOST_WARNINGS) {
            file.log().warn(position, cause, remedy);
        } else {
            file.log().warn(file.fileName() + " has more such places than the " + MOST_WARNINGS + " that are named.");
        }
    }

    private void report(boolean refuses, Position position, String cause, String remedy) {
        if (refuses) {
            problems.add(new Problem(position, cause, remedy));
        } else {
            warn(position, cause, remedy);
        }
    }

    /** Refuses for all that was contrary. */
    public void conclude() {
        problems.throwIfAny();
    }
}
