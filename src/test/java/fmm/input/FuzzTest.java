package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Strikes;
import fmm.input.grammar.Times;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.suite.Suite;
import fmm.suite.SuiteReader;
import fmm.suite.TagFilter;
import fmm.trade.Trade;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whatever the text, the only outcomes are a finite value or a positioned error. {@code -Dfmm.fuzz=N} runs N times as
 * many cases.
 */
class FuzzTest {
    private static final int EFFORT = Integer.getInteger("fmm.fuzz", 1);
    private static final Path EVERY_KEY = Path.of("src/test/resources/every-key");
    private static final Pattern TOKEN = Pattern.compile("[\\w.%-]+|.|\n");
    private static final List<String> AWKWARD = List.of(
            "0",
            "-0",
            "1",
            "-1",
            "2",
            "99",
            "0.5",
            "1e99",
            "1e-99",
            "1e-320",
            "1e999",
            "9999999999",
            "NaN",
            "1,250",
            "1.250,5",
            "100%",
            "-100%",
            "bp",
            "%",
            "atm",
            "+",
            "-",
            "*",
            ".",
            ",",
            ";",
            "|",
            "\t",
            " ",
            "\n",
            "\"",
            "'",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            ":",
            ": ",
            "#",
            "&a ",
            "*a",
            "<<",
            "!",
            "? ",
            "\\",
            "---",
            "T0",
            "T1",
            "T99",
            "0D",
            "1D",
            "ON",
            "1W",
            "6M",
            "1Y",
            "999Y",
            "1e9Y",
            "2025-06-16",
            "2099-12-31",
            "0000-00-00",
            "03/04/2025",
            "31 Feb 25",
            "45824",
            " to ",
            " and ",
            "\u0663",
            "\u00e9",
            "\ud83d\ude00",
            "\u0007",
            "\u2028");

    @TempDir
    private Path folder;

    private final Random random = new Random(1);

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    @Test
    void numbersTimesAndStrikes() {
        Times undated = new Times(Tenor.of(List.of(0.0, 0.5, 1.0)), null);
        Times dated = new Times(
                new Schedule(RateIndex.SOFR, List.of(LocalDate.of(2025, 6, 16), LocalDate.of(2026, 6, 16))).tenor(),
                null);
        List<ToDoubleFunction<Field>> parsers = List.of(
                Numbers::any,
                field -> Numbers.whole(field, Long.MIN_VALUE, Long.MAX_VALUE),
                field -> Strikes.parse(field).applyAsDouble(0.03),
                field -> Dates.read(field, null).toEpochDay(),
                Times::years,
                undated::date,
                dated::date);
        Position position = new Position(Path.of("f"), 3);
        int[] accepted = new int[parsers.size()];
        for (int n = 0; n < 10_000 * EFFORT; n++) {
            String text = Stream.generate(() -> any(AWKWARD))
                    .limit(1 + random.nextInt(5))
                    .collect(Collectors.joining());
            for (int p = 0; p < parsers.size(); p++) {
                try {
                    assertThat(parsers.get(p).applyAsDouble(new Field("x", new Node.Scalar(text, position))))
                            .as(text)
                            .isFinite();
                    accepted[p]++;
                } catch (InputException refusal) {
                    assertThat(refusal.problems())
                            .as(text)
                            .map(Problem::position)
                            .containsExactly(position);
                } catch (RuntimeException crash) {
                    throw new AssertionError(text, crash);
                }
            }
        }
        assertThat(accepted).doesNotContain(0);
    }

    @ParameterizedTest
    @CsvSource({
        "undated.yaml, undated.yaml",
        "dated.yaml, dated.yaml",
        "caplets.yaml, caplets.yaml",
        "steps.feature, steps.feature",
        "zeros.csv, dated.yaml",
        "swaptions.csv, dated.yaml",
        "trades.csv, dated.yaml",
        "prices.csv, dated.yaml",
        "discounts.csv, caplets.yaml",
        "caps.csv, caplets.yaml",
        "booked.yaml, booked.yaml",
        "fixings.csv, booked.yaml",
        "holidays.csv, booked.yaml",
        "book.csv, book.yaml",
        "challenged.yaml, challenged.yaml",
        "smile.csv, challenged.yaml",
        "wing.csv, challenged.yaml",
        "par.csv, challenged.yaml",
        "xml/portfolio.xml, xml.yaml",
        "xml/trades.fpml, xml.yaml"
    })
    void files(String damaged, String scenario) throws IOException {
        Inputs.copy(EVERY_KEY, folder);
        List<String> tokens = TOKEN.matcher(Files.readString(EVERY_KEY.resolve(damaged)))
                .results()
                .map(MatchResult::group)
                .toList();
        Set<Boolean> refused = new HashSet<>();
        for (int n = 0; n < 150 * EFFORT; n++) {
            String text = damaged.startsWith("xml") && n % 5 > 0 ? damageXml(String.join("", tokens)) : damage(tokens);
            Command.write(folder, damaged, text);
            refused.add(isRefused(scenario, text));
        }
        assertThat(refused).as("both outcomes").hasSize(2);
    }

    @Test
    void workbooks() throws IOException {
        Inputs.copy(EVERY_KEY, folder);
        Map<String, String> clean = Workbooks.parts(
                "<workbookPr date1904=\"0\"/>",
                Workbooks.sheet(
                        Workbooks.row(2, "Product", "Type", "Start", "Length", "Strike", "Notional")
                                + Workbooks.row(
                                        3,
                                        "a",
                                        "@ t=\"s\"><v>0</v>",
                                        Workbooks.number(1, 45904),
                                        Workbooks.number(3, 18),
                                        Workbooks.number(2, 0.02),
                                        "@><f>1</f><v>5</v>")
                                + Workbooks.row(
                                        4, "b", "", "@ t=\"d\"><v>2025-09-04</v>", "1Y", "2%", Workbooks.number(6, 7)),
                        "C3:C4"));
        Path file = folder.resolve("book.csv");
        Set<Boolean> refused = new HashSet<>();
        for (int n = 0; n < 600 * EFFORT; n++) {
            Map<String, String> parts = new TreeMap<>(clean);
            String text = parts.compute(
                    n % 2 == 0 ? "xl/s1.xml" : any(List.copyOf(parts.keySet())), (name, part) -> damageXml(part));
            Workbooks.write(file, parts);
            if (n % 5 == 0) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt();
                Files.write(file, bytes);
            }
            refused.add(isRefused("book.yaml", n + ": " + text));
        }
        assertThat(refused).as("both outcomes").hasSize(2);
    }

    private boolean isRefused(String scenario, String text) {
        Suite suite = new SuiteReader(TagFilter.ALL, read -> read).read(List.of(folder.resolve(scenario)));
        assertThat(suite.scenarios().size() + suite.problems().size()).as(text).isPositive();
        assertThat(suite.problems())
                .as(text)
                .noneMatch(problem -> problem.internal() || problem.position().line() < 1);
        suite.scenarios()
                .forEach(read -> assertThat(read.trades().stream()
                                        .map(read.environment()::modelOf)
                                        .toList()
                                        .toString()
                                + read.trades().stream().map(Trade::product).toList())
                        .as(text)
                        .doesNotContain("NaN", "Infinity"));
        return !suite.problems().isEmpty();
    }

    /** Changes a value, or drops or repeats an element, and mostly leaves it well formed. */
    private String damageXml(String clean) {
        List<MatchResult> values = Pattern.compile("(?<=>)[^<>\\s]+(?=<)|(?<==\")[^\"]+")
                .matcher(clean)
                .results()
                .toList();
        if (random.nextInt(3) > 0 && !values.isEmpty()) {
            MatchResult value = any(values);
            return clean.substring(0, value.start())
                    + (random.nextBoolean() ? any(AWKWARD) : any(values).group())
                    + clean.substring(value.end());
        }
        MatchResult element = any(Pattern.compile("(?s)(?=(<(\\w+)( [^>]*)?(/>|(?<!/)>.*?</\\2>)))")
                .matcher(clean)
                .results()
                .toList());
        return clean.substring(0, element.start(1))
                + element.group(1).repeat(2 * random.nextInt(2))
                + clean.substring(element.end(1));
    }

    private String damage(List<String> clean) {
        List<String> tokens = new ArrayList<>(clean);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(tokens.size());
            // Mostly a word or a number, since broken syntax never reaches the readers behind the parser.
            for (int tries = 3; tries > 0 && tokens.get(at).length() < 2; tries--) {
                at = random.nextInt(tokens.size());
            }
            switch (random.nextInt(6)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, any(AWKWARD));
                case 2 -> tokens.set(at, any(clean));
                default -> tokens.set(at, any(AWKWARD));
            }
        }
        return String.join("", tokens);
    }
}
