package fmm.input;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.scenario.Located;
import fmm.scenario.Problem;
import fmm.suite.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file with one slip of the hand is refused, or describes the same work. Equal work gives equal results. */
class DamagedTextTest {
    private static final int TRIALS = 150 * Integer.getInteger("fmm.fuzz", 1);

    /** Each step that follows a heading could be lost without anything else being missed. */
    private static final String FEATURE = """
            # language: %s
            %s: f
              Some prose.
              %s: b
                GIVEN a decay power of 2
                AND the forward rates
                  | end | forward | volatility |
                  | 1Y  | 2%%     | 30%%       |
                  | 2Y  | 2.5%%   | 35%%       |
                AND a correlation of 0.7
              %s: o
                GIVEN a <side> swap from T0 to T2 struck at 1%%
                AND a cap from T1 to T2 struck at <strike>
                AND it is priced in closed form
                AND the closed-form price is between -1 and 1
                %s: e
                  | side     | strike |
                  | payer    | 2%%    |
                  | receiver | 3%%    |
              %s: s
                GIVEN a volatility of 45%%
                AND a floor from T1 to T2 struck at atm
                AND it is priced in closed form
                AND the closed-form price is between 0 and 1
            """;

    private static final String YAML = """
            format: 1
            name: n
            sensitivities:
              - vega
              - delta R2
            description: >
              Some prose.
            false-alarm: 2%
            market: {tenor: [0, 1, 2], forwards: 3%}
            model:
              volatility: 25%
              correlation: 0.4
              decay: {power: 2}
            products:
              c: {type: cap, start: 1, end: 2, strike: atm}
              f:
                type: floor
                start: 1
                end: 2
                strike: 2%
                notional: 100
            engines:
              x: {method: closed-form}
            stresses:
              up: {parallel: 1%}
            checks:
              - {type: band, low: 0, high: 9}
              - type: parity
            """;

    private final Random random = new Random(3);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "en, Feature, Background, Scenario Outline, Examples, Scenario, 'Given ', 'And '",
        "fr, Fonctionnalit\u00e9, Contexte, Plan du sc\u00e9nario, Exemples, Sc\u00e9nario, '\u00c9tant donn\u00e9 que ', 'Et que '",
        "ja, \u6a5f\u80fd, \u80cc\u666f, \u30c6\u30f3\u30d7\u30ec, \u4f8b, \u30b7\u30ca\u30ea\u30aa, \u524d\u63d0, \u304b\u3064"
    })
    void inAFeature(
            String language,
            String feature,
            String background,
            String outline,
            String examples,
            String scenario,
            String given,
            String and) {
        holds(
                "f.feature",
                FEATURE.formatted(language, feature, background, outline, examples, scenario)
                        .replace("GIVEN ", given)
                        .replace("AND ", and),
                List.of(
                        change(line -> mistype(line, line.contains(given) ? given : and)),
                        change(line ->
                                line.contains(":") ? mistype(line, line.strip().replaceAll(":.*", ":")) : line),
                        change(line -> line.replace(given, "").replace(and, "")),
                        change(line -> line.replaceFirst("\\|", "")),
                        change(line -> line.replaceFirst("\\|$", "")),
                        (lines, at) -> lines.replaceAll(line -> line.replaceFirst("\\|$", "")),
                        (lines, at) -> lines.set(
                                at - 1,
                                lines.get(at - 1) + " " + lines.remove((int) at).strip()),
                        (lines, at) -> {
                            if (lines.get(at).contains(given)) {
                                lines.add(random.nextBoolean() ? 2 : 3, lines.remove((int) at));
                            }
                        }));
    }

    @Test
    void inAScenarioFile() {
        holds(
                "s.yaml",
                YAML,
                List.of(
                        change(line -> " ".repeat(1 + random.nextInt(4)) + line),
                        change(String::strip),
                        change(line -> line.replaceFirst(": ", ":")),
                        change(line -> line.replaceFirst("^[^:]*:", "$0 >\n ")),
                        // An item, or a name of the user's, in another case is a second entry, and both are used.
                        change(line -> line.matches("  (\\w{1,2}:|-).*")
                                ? line
                                : line + "\n" + line.toUpperCase(Locale.ROOT).replace("%", "1%")),
                        (lines, at) -> lines.add(at, "---"),
                        (lines, at) ->
                                lines.add(7, "  " + lines.remove((int) at).strip()),
                        (lines, at) -> {
                            List<String> description = List.of(lines.remove(5), lines.remove(5));
                            lines.addAll(Math.min(at, lines.size()), description);
                        }));
    }

    private static BiConsumer<List<String>, Integer> change(UnaryOperator<String> change) {
        return (lines, at) -> lines.set(at, change.apply(lines.get(at)));
    }

    private String mistype(String line, String keyword) {
        StringBuilder typed = new StringBuilder(keyword);
        int at = random.nextInt(keyword.length());
        switch (random.nextInt(3)) {
            case 0 -> typed.deleteCharAt(at);
            case 1 -> typed.insert(at, keyword.charAt(at));
            default -> typed.setCharAt(at, 'x');
        }
        return line.replace(keyword, typed);
    }

    private void holds(String name, String text, List<BiConsumer<List<String>, Integer>> damages) {
        Suite sound = Inputs.load(Command.write(folder, name, text));
        assertThat(sound.problems()).isEmpty();
        int refused = 0;
        for (int trial = 0; trial < TRIALS; ) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            damages.get(random.nextInt(damages.size())).accept(lines, 2 + random.nextInt(lines.size() - 2));
            String damaged = String.join("\n", lines) + "\n";
            if (damaged.equals(text)) {
                continue;
            }
            trial++;
            Suite suite = Inputs.load(Command.write(folder, name, damaged));
            assertThat(suite.problems()).as(damaged).noneMatch(Problem::internal);
            if (suite.problems().isEmpty()) {
                assertThat(work(suite)).as(damaged).isEqualTo(work(sound));
            } else {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(TRIALS / 2);
    }

    private static List<List<Object>> work(Suite suite) {
        return suite.scenarios().stream()
                .map(scenario -> List.of(
                        scenario.environment(),
                        scenario.trades(),
                        scenario.engines().stream().map(Located::value).toList(),
                        scenario.checks().stream()
                                .map(check -> List.of(
                                        check.value().type(), check.value().looksAt()))
                                .toList(),
                        scenario.sensitivities(),
                        scenario.variants(),
                        scenario.falseAlarm()))
                .toList();
    }
}
