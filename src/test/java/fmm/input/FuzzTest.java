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
import java.util.Random;
import java.util.Set;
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
        "par.csv, challenged.yaml"
    })
    void files(String damaged, String scenario) throws IOException {
        Inputs.copy(EVERY_KEY, folder);
        List<String> tokens = TOKEN.matcher(Files.readString(EVERY_KEY.resolve(damaged)))
                .results()
                .map(MatchResult::group)
                .toList();
        Set<Boolean> refused = new HashSet<>();
        for (int n = 0; n < 150 * EFFORT; n++) {
            String text = damage(tokens);
            Command.write(folder, damaged, text);
            Suite suite = new SuiteReader(TagFilter.ALL, read -> read).read(List.of(folder.resolve(scenario)));
            refused.add(!suite.problems().isEmpty());
            assertThat(suite.scenarios().size() + suite.problems().size())
                    .as(text)
                    .isPositive();
            assertThat(suite.problems())
                    .as(text)
                    .noneMatch(
                            problem -> problem.internal() || problem.position().line() < 1);
            suite.scenarios()
                    .forEach(read -> assertThat(read.trades().stream()
                                            .map(read.environment()::modelOf)
                                            .toList()
                                            .toString()
                                    + read.trades().stream().map(Trade::product).toList())
                            .as(text)
                            .doesNotContain("NaN", "Infinity"));
        }
        assertThat(refused).as("both outcomes").hasSize(2);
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
