package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.document.Encodings;
import fmm.input.document.Field;
import fmm.input.document.RemarkLog;
import fmm.input.document.Sources;
import fmm.input.document.Suggestions;
import fmm.input.grammar.Dates;
import fmm.input.grammar.DecimalMark;
import fmm.input.xlsx.Workbook;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A CSV file or a workbook that a scenario names, with what the scenario says of how it is written. */
public final class TableFile {
    /** A table's header comes within this many rows, so that a wrong separator is soon given up. */
    private static final int MOST_TITLE_ROWS = 10_000;

    private static final Pattern FOOTER = Pattern.compile("(?i)(sources?|notes?|disclaimer):|copyright |\u00a9");

    /** Recognises where a table begins. */
    public interface Start {
        boolean at(Row row, Row next);
    }

    /**
     * The keys beside {@code file}.
     *
     * @param columns by key, the headings that stand for it
     * @param ignored headings and words that have no bearing on the prices
     */
    public record Settings(
            @Nullable Field sheet,
            @Nullable DecimalMark decimal,
            Dates.@Nullable Order order,
            @Nullable Field column,
            Map<String, Field> columns,
            List<String> ignored) {}

    private final Sources sources;
    private final Field name;
    private final Settings settings;
    private final RemarkLog log;

    /** Once a workbook's sheet has been chosen. */
    private final @Nullable SheetRows sheet;

    /** @param name the key that holds its path */
    public TableFile(Sources sources, Field name, Settings settings, RemarkLog log) {
        this(sources, name, settings, log, null);
    }

    private TableFile(Sources sources, Field name, Settings settings, RemarkLog log, @Nullable SheetRows sheet) {
        this.sources = sources;
        this.name = name;
        this.settings = settings;
        this.log = log;
        this.sheet = sheet;
    }

    public Field name() {
        return name;
    }

    Settings settings() {
        return settings;
    }

    public boolean hasHeadingFor(String key) {
        return settings.columns().containsKey(key);
    }

    public RemarkLog log() {
        return log;
    }

    public void note(String note) {
        log.note(note);
    }

    /** Whether the scenario says that the column under this heading has no bearing on the prices. */
    public boolean ignores(String heading) {
        return settings.ignored().stream()
                .anyMatch(ignored -> Headings.name(ignored).equals(Headings.name(heading)));
    }

    /** What a text says, but for the words that the scenario ignores. */
    public Caption caption(String text, Caption.Style style) {
        String rest = text;
        for (String ignored : settings.ignored()) {
            rest = rest.replaceAll("(?iu)(?<![\\p{L}\\d])" + Pattern.quote(ignored) + "(?![\\p{L}\\d])", " ");
        }
        if (!rest.equals(text)) {
            note("Passed over in %s, as the scenario says: %s."
                    .formatted(fileName(), String.join(", ", settings.ignored())));
        }
        return Caption.of(rest, style);
    }

    /** Once it has been chosen. */
    public Optional<String> sheetName() {
        return Optional.ofNullable(sheet).map(SheetRows::name);
    }

    /** The same, without the rows of a sheet that hold nothing but errors. */
    public TableFile withoutErrorRows() {
        return sheet == null ? this : new TableFile(sources, name, settings, log, sheet.withoutErrorRows());
    }

    public String fileName() {
        String sheetName = sheet != null
                ? sheet.name()
                : settings.sheet() == null ? null : settings.sheet().text();
        return name.path().getFileName() + (sheetName == null ? "" : " (sheet " + sheetName + ")");
    }

    public boolean isWorkbook() {
        return Encodings.isSpreadsheet(sources.bytes(name.path(), name.position()));
    }

    /** For a file without the table. An error cell may be what hides it, and is then the better news. */
    public InputException refuse(String cause, String remedy) {
        Problems problems = new Problems();
        problems.add(new Problem(new Position(name.path(), 1, sheet == null ? null : sheet.name()), cause, remedy));
        Stream.ofNullable(sheet)
                .flatMap(rows -> rows.rows().stream())
                .filter(row -> !row.faults().isEmpty())
                .findFirst()
                .ifPresent(row -> problems.check(row::requireSound));
        return new InputException(problems.list());
    }

    /**
     * Opens the table, in a workbook on the sheet that has it.
     *
     * @param finder uses {@link #find}, and refuses if that shows no table of the wanted kind
     */
    public <T> T open(Function<TableFile, T> finder) {
        if (!isWorkbook()) {
            if (settings.sheet() != null) {
                throw settings.sheet()
                        .refuseText("but " + name.path().getFileName() + " is not a workbook", "Leave 'sheet' out.");
            }
            return finder.apply(this);
        }
        Workbook workbook = new Workbook(sources.bytes(name.path(), name.position()), name.path());
        SheetRows chosen = SheetChoice.of(
                workbook,
                name,
                settings.sheet(),
                tried -> Objects.requireNonNull(
                        finder.apply(new TableFile(sources, name, settings, new RemarkLog(), tried))));
        TableFile onSheet = new TableFile(sources, name, settings, log, chosen);
        if (settings.sheet() == null && workbook.sheets().size() > 1) {
            note("Read from " + onSheet.fileName() + ", as no other sheet has such a table.");
        }
        if (chosen.hidden() > 0) {
            note("Read like the others in %s: %s."
                    .formatted(onSheet.fileName(), Figures.count(chosen.hidden(), "hidden row")));
        }
        return finder.apply(onSheet);
    }

    /**
     * In a CSV file it tries each separator, and takes the first under which the table is found. Rows above it are
     * titles, and empty rows and comments are dropped.
     *
     * @param headed whether the row that it starts at is a header, and not data
     */
    public Optional<Table> find(Start start, boolean headed) {
        if (sheet != null) {
            Optional<Table> table =
                    find(new CsvRows(new ArrayList<>(sheet.rows()), null), Table.Source.SHEET, start, headed);
            table.ifPresent(found -> sheet.requireClearDates(found.header(), found.rows()));
            return table;
        }
        String text = sources.text(name.path(), name.position());
        if (text.isBlank()) {
            throw refuse("the file is empty", "Export it again.");
        }
        for (int separator : CsvRows.separators(text, headed)) {
            Optional<Table> table = find(
                    CsvRows.split(text, (char) separator, name.path()),
                    separator == ',' ? Table.Source.COMMAS : Table.Source.OTHER_TEXT,
                    start,
                    headed);
            if (table.isPresent()) {
                return table;
            }
        }
        return Optional.empty();
    }

    private Optional<Table> find(CsvRows all, Table.Source source, Start start, boolean headed) {
        List<Row> rows = all.rows();
        OptionalInt first = first(rows, start);
        if (first.isPresent() && !headed) {
            // Without a header, a row with an error could be taken for a title, or for one of another kind.
            rows.forEach(Row::requireSound);
            rows.replaceAll(row -> Titles.splitIfData(row, loose -> start.at(loose, loose)));
            first = first(rows, start);
        }
        if (first.isEmpty()) {
            return Optional.empty();
        }
        all.requireWhole();
        Row written = rows.get(first.getAsInt());
        Row top = renamed(written);
        top.requireSound();
        Row header = headed ? top : new Row(top.position(), List.of());
        int end = rows.size();
        while (end > first.getAsInt() + 1
                && rows.get(end - 1).width() == 1
                && FOOTER.matcher(rows.get(end - 1).cell(0)).lookingAt()) {
            note("Line %s of %s is a footer, and was passed over."
                    .formatted(rows.get(--end).position().line(), fileName()));
        }
        Map<Boolean, List<Row>> body = rows.subList(first.getAsInt() + (headed ? 1 : 0), end).stream()
                .collect(Collectors.partitioningBy(row -> row.width() == 1 && row.isComment()));
        List<Row> data = body.getOrDefault(false, List.of()).stream()
                .map(row -> row.under(header))
                .toList();
        if (data.isEmpty()) {
            throw new InputException(top.position(), "there are no rows under the header", "Export the file again.");
        }
        settings.columns().forEach((key, heading) -> {
            if (!top.names(List.of(Headings.name(key)))) {
                throw heading.refuseText(
                        "but " + fileName() + " has no such column", Suggestions.among(heading.text(), top.cells()));
            }
        });
        Titles titles = new Titles(
                List.copyOf(rows.subList(0, first.getAsInt())),
                Stream.concat(body.getOrDefault(true, List.of()).stream(), rows.subList(end, rows.size()).stream())
                        .toList());
        titles.accountFor(this, data.get(0));
        return Optional.of(new Table(this, titles, headed ? written : header, header, data, source));
    }

    private OptionalInt first(List<Row> rows, Start start) {
        return IntStream.range(0, Math.min(MOST_TITLE_ROWS, rows.size()))
                .filter(i -> start.at(
                        renamed(rows.get(i)),
                        i + 1 < rows.size()
                                ? rows.get(i + 1)
                                : new Row(rows.get(i).position(), List.of())))
                .findFirst();
    }

    /** As a header, with the scenario's keys for its headings. A column that had such a name loses it; a unit in brackets stays. */
    private Row renamed(Row row) {
        return settings.columns().isEmpty()
                ? row
                : row.with(row.cells().stream().map(this::renamed).toList());
    }

    private String renamed(String cell) {
        for (Map.Entry<String, Field> column : settings.columns().entrySet()) {
            if (Headings.means(column.getValue().text(), cell)) {
                String unit = Headings.qualifier(cell).isEmpty() && cell.contains("%") ? "%" : Headings.qualifier(cell);
                return column.getKey() + (unit.isEmpty() ? "" : " (" + unit + ")");
            }
        }
        return settings.columns().keySet().stream()
                        .anyMatch(key -> Headings.name(key).equals(Headings.name(cell)))
                ? ""
                : cell;
    }
}
