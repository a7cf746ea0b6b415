package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.WorkedExample;
import fmm.check.value.CloseTo;
import fmm.engine.external.ExternalEngine;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, it means what the clean one means. */
class SavedFilesTest {
    private static final String FEATURE = "review.feature";
    private static final String CURVE = "curve.csv";
    private static final String QUOTES = "swaption-vols.csv";
    private static final String TRADES = "trades.csv";
    private static final String PRICES = "front-office.csv";
    private static final List<String> TABLES = List.of(CURVE, QUOTES, TRADES, PRICES);
    private static final List<String> ALL = List.of(CURVE, QUOTES, TRADES, PRICES, WorkedExample.SCENARIO, FEATURE);

    @TempDir
    private Path folder;

    private record Form(String name, List<String> files, Function<String, byte[]> saving) {
        static Form text(String name, List<String> files, UnaryOperator<String> change) {
            return new Form(name, files, text -> change.apply(text).getBytes(StandardCharsets.UTF_8));
        }

        static Form encoded(String name, String start, Charset charset) {
            return new Form(name, ALL, text -> (start + text).getBytes(charset));
        }

        static Form dates(String pattern) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
            return text(
                    "dates as " + pattern,
                    List.of(CURVE, TRADES, WorkedExample.SCENARIO, FEATURE),
                    text -> all(
                            text,
                            "\\d{4}-\\d\\d-\\d\\d",
                            date -> LocalDate.parse(date).format(format)));
        }
    }

    static Stream<Arguments> forms() {
        return Stream.concat(encodingsAndSpaces(), layoutsAndSpellings())
                .flatMap(form -> form.files().stream().map(file -> Arguments.of(file, Named.of(form.name(), form))));
    }

    private static Stream<Form> encodingsAndSpaces() {
        return Stream.of(
                Form.encoded("a byte-order mark", "\uFEFF", StandardCharsets.UTF_8),
                Form.encoded("UTF-16 LE", "\uFEFF", StandardCharsets.UTF_16LE),
                Form.encoded("UTF-16 BE", "\uFEFF", StandardCharsets.UTF_16BE),
                Form.encoded("UTF-16 without a mark", "", StandardCharsets.UTF_16LE),
                Form.encoded("Windows-1252", "# Z\u00fcrich \u20ac\n", Charset.forName("windows-1252")),
                Form.text("CRLF", ALL, text -> text.replace("\n", "\r\n")),
                Form.text("CR", ALL, text -> text.replace('\n', '\r')),
                Form.text("empty lines", ALL, text -> "\n" + text.replace("\n", "\n\n")),
                Form.text("trailing spaces", ALL, text -> text.replace("\n", "  \n")),
                Form.text("no last line end", ALL, String::stripTrailing),
                Form.text(
                        "upper case",
                        ALL,
                        text -> all(
                                text.toUpperCase(Locale.ROOT), "[A-Z-]+\\.CSV", name -> name.toLowerCase(Locale.ROOT))),
                Form.text("lower case", ALL, text -> text.toLowerCase(Locale.ROOT)),
                Form.text("spaces around cells", TABLES, text -> text.replace(",", " ,\u00a0")),
                Form.text("doubled spaces", List.of(FEATURE), text -> text.replace(" ", "  ")),
                Form.text("tabs in steps", List.of(FEATURE), text -> text.replace("    ", "\t")));
    }

    private static Stream<Form> layoutsAndSpellings() {
        List<String> amounts = List.of(TRADES, PRICES);
        return Stream.of(
                Form.text("semicolons and decimal commas", TABLES, SavedFilesTest::german),
                Form.text("a declared separator", TABLES, text -> "sep=;\n" + text.replace(',', ';')),
                Form.text("tabs", TABLES, text -> text.replace(',', '\t')),
                Form.text("quoted cells", TABLES, text -> all(text, "[^,\n]+", cell -> '"' + cell + '"')),
                Form.text("thousands", amounts, text -> grouped(text, "\\.", ",", "\"")),
                Form.text("Swiss thousands", amounts, text -> grouped(text, "\\.", "'", "")),
                Form.text("German thousands", amounts, text -> grouped(german(text), ",", ".", "")),
                Form.text("rows of separators", TABLES, text -> text.replace("\n", "\n,,\n")),
                Form.text("a title", TABLES, text -> "End of day report\nRun by risk control,16 June\n\n" + text),
                Form.text("reversed rows", TABLES, SavedFilesTest::reversed),
                Form.text(
                        "a repeated row",
                        List.of(CURVE, QUOTES),
                        text -> text + text.lines().toList().get(1)),
                Form.text(
                        "a decimal comma",
                        List.of(WorkedExample.SCENARIO, FEATURE),
                        text -> text.replace("0.05", "0,05")),
                Form.text(
                        "1Yr",
                        List.of(CURVE, QUOTES, WorkedExample.SCENARIO, FEATURE),
                        text -> text.replaceAll("(\\d)Y", "$1Yr")),
                Form.text(
                        "months",
                        List.of(CURVE, QUOTES, WorkedExample.SCENARIO, FEATURE),
                        text -> all(text, "\\d+Y", years -> 12 * Integer.parseInt(years.replace("Y", "")) + "Mo")),
                Form.text(
                        "further columns",
                        List.of(PRICES),
                        text -> text.replace("\n", ",Swap,USD,1\n")
                                .replaceFirst("Swap,USD,1", "Product,NpvCurrency,NPV(Base)")),
                Form.text(
                        "sides as letters",
                        List.of(TRADES),
                        text -> text.replace("Side", "P/R")
                                .replace("payer", "P")
                                .replace("receiver", "R")),
                Form.text("kinds under Product", List.of(TRADES), text -> text.replace("Type", "Product")),
                Form.text(
                        "expiries in months",
                        List.of(QUOTES),
                        text -> all(
                                        text,
                                        "(?m)^\\d+Y",
                                        years -> String.valueOf(12 * Integer.parseInt(years.replace("Y", ""))))
                                .replace("Expiry", "Expiry (months)")),
                Form.dates("dd/MM/yyyy"),
                Form.dates("M/d/yyyy"),
                Form.dates("dd.MM.yyyy"),
                Form.dates("yyyy/MM/dd"),
                Form.dates("yyyyMMdd"),
                Form.dates("d-MMM-yy"),
                Form.dates("d MMMM yyyy"),
                Form.dates("yyyy-MM-dd' 00:00:00'"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void meansTheSame(String file, Form form) {
        String main = file.equals(FEATURE) ? FEATURE : WorkedExample.SCENARIO;
        WorkedExample.copiedTo(folder).save(file, form.saving());
        assertThat(meaning(folder.resolve(main))).isEqualTo(meaning(WorkedExample.ORIGINAL.resolve(main)));
    }

    @Test
    void theFeatureSaysWhatTheScenarioSays() {
        assertThat(meaning(WorkedExample.ORIGINAL.resolve(FEATURE)))
                .isEqualTo(meaning(WorkedExample.ORIGINAL.resolve(WorkedExample.SCENARIO)));
    }

    @Test
    void aNameInWindows1252KeepsItsLetters() {
        WorkedExample example = WorkedExample.copiedTo(folder)
                .save(
                        TRADES,
                        text -> text.replace("IRS-101", "Z\u00fcrich \u20ac")
                                .getBytes(Charset.forName("windows-1252")));
        assertThat(example.read().trades().get(0).name()).isEqualTo("Z\u00fcrich \u20ac");
    }

    @ParameterizedTest
    @CsvSource({"de-DE, Pacific/Kiritimati", "tr-TR, America/Adak", "ar-EG, Asia/Kathmandu"})
    void theLocaleAndTimeZoneChangeNoByte(String language, String zone) throws IOException {
        WorkedExample example = WorkedExample.copiedTo(folder)
                .change(
                        WorkedExample.SCENARIO,
                        text -> text.replace("normal-volatilities", "NORMAL-VOLATILITIES")
                                .replace("strike", "STRIKE")
                                .replace("262144", "16384")
                                .replace("{method: pde}", "{method: pde, tolerance: 1%}"))
                .change(TRADES, text -> text.toUpperCase(Locale.ROOT).replace("2031-06-16", "16-JUN-2031"));
        List<String> usual = outputs(example);
        Locale locale = Locale.getDefault();
        TimeZone timeZone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            TimeZone.setDefault(TimeZone.getTimeZone(zone));
            assertThat(outputs(example)).isEqualTo(usual);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(timeZone);
        }
    }

    private List<String> outputs(WorkedExample example) throws IOException {
        Path report = folder.resolve("report");
        Command run = Command.run("validate", example.folder().resolve(WorkedExample.SCENARIO), "--out", report);
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        return List.of(
                run.out(),
                Files.readString(report.resolve("results.json")),
                Files.readString(report.resolve("results.csv")));
    }

    /** All that bears on a verdict, whatever the order and letter case of the names. */
    private static List<Object> meaning(Path file) {
        Scenario scenario = Inputs.read(file);
        ExternalEngine outside =
                (ExternalEngine) scenario.engines().get(0).value().engine();
        return List.of(
                scenario.environment(),
                scenario.trades().stream()
                        .map(trade -> List.of(
                                trade.name().toUpperCase(Locale.ROOT),
                                trade.product(),
                                trade.notional(),
                                outside.quote(trade).orElseThrow().value()))
                        .collect(Collectors.toSet()),
                scenario.engines().stream()
                        .skip(1)
                        .map(engine -> engine.value().engine())
                        .toList(),
                scenario.checks().stream()
                        .map(Located::value)
                        .map(check ->
                                check instanceof CloseTo near ? near.allowance().toString() : check.type())
                        .sorted()
                        .toList());
    }

    private static String all(String text, String regex, UnaryOperator<String> change) {
        return Pattern.compile(regex)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
    }

    private static String german(String text) {
        return text.replace(',', ';').replace('.', ',');
    }

    private static String grouped(String text, String point, String mark, String quote) {
        return all(
                text,
                "\\d{6,}(" + point + "\\d\\d)?",
                number -> quote + number.replaceAll("\\B(?=(\\d{3})+\\b)", mark) + quote);
    }

    private static String reversed(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.reverse(lines.subList(1, lines.size()));
        return String.join("\n", lines);
    }
}
