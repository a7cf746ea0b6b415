package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.Command;
import fmm.Inputs;
import fmm.market.Calendars;
import fmm.market.DailyCurve;
import fmm.scenario.Scenario;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against tables that QuantLib wrote. The program beside them says what they hold. */
class QuantLibTablesTest {
    private static final Path TABLES = Path.of(System.getProperty("fmm.quantlib", "src/test/resources/quantlib"));

    private static final String LEG = """
            <LegData><LegType>%s</LegType><Payer>%s</Payer><Currency>USD</Currency><DayCounter>A360</DayCounter>
            <Notionals><Notional>1</Notional></Notionals><ScheduleData><Rules>%s</Rules></ScheduleData>%s</LegData>
            """;

    @TempDir
    private Path folder;

    private static List<List<String>> rows(String table, String separator) {
        List<List<String>> rows = Inputs.text(TABLES.resolve(table))
                .lines()
                .map(line -> List.of(line.split(separator, -1)))
                .toList();
        assertThat(rows).hasSizeGreaterThan(100);
        return rows;
    }

    @Test
    void theHolidaysAreTheSame() {
        assertThat(rows("holidays.csv", ",")).allSatisfy(row -> {
            LocalDate first = LocalDate.of(Integer.parseInt(row.get(1)), 1, 1);
            for (String name : row.get(0).split(" ", -1)) {
                assertThat(Calendars.named(name)
                                .orElseThrow()
                                .holidays(first, first.plusYears(1))
                                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                                .map(day -> String.valueOf(100 * day.getMonthValue() + day.getDayOfMonth()))
                                .collect(Collectors.joining(" ")))
                        .isEqualTo(row.get(2));
            }
        });
    }

    @Test
    void oresRulesGiveTheSameDates() {
        List<String> names = List.of(
                "StartDate", "EndDate", "Tenor", "Calendar", "Convention", "TermConvention", "Rule", "EndOfMonth");
        List<List<String>> rows = rows("schedules.csv", ";");
        StringBuilder trades = new StringBuilder();
        for (int n = 0; n < rows.size(); n++) {
            List<String> row = rows.get(n);
            String rules = IntStream.range(0, names.size())
                    .mapToObj(i -> "<%1$s>%2$s</%1$s>".formatted(names.get(i), row.get(i)))
                    .collect(Collectors.joining());
            trades.append("<Trade id='%s'><TradeType>Swap</TradeType><SwapData>".formatted(n))
                    .append(LEG.formatted(
                            "Fixed", true, rules, "<FixedLegData><Rates><Rate>0.03</Rate></Rates></FixedLegData>"))
                    .append(LEG.formatted(
                            "Floating", false, rules, "<FloatingLegData><Index>USD-SOFR</Index></FloatingLegData>"))
                    .append("</SwapData></Trade>");
        }
        Command.write(folder, "p.xml", "<Portfolio>" + trades + "</Portfolio>");
        Scenario scenario = Inputs.read(MadeUpMarket.usual(folder).scenario(XmlSamples.MODEL + "products: p.xml"));
        assertThat(scenario.trades()).hasSameSizeAs(rows).allSatisfy(trade -> {
            List<AccrualPeriod> leg = trade.contract().floating();
            List<String> row = rows.get(Integer.parseInt(trade.name()));
            assertThat(Stream.concat(Stream.of(leg.get(0).start()), leg.stream().map(AccrualPeriod::end))
                            .map(LocalDate::toString)
                            .collect(Collectors.joining(" ")))
                    .as(row.toString())
                    .isEqualTo(row.get(names.size()));
        });
    }

    @Test
    void parRatesGiveTheSameNodes() {
        rows("par-curves.csv", ",").stream()
                .collect(Collectors.groupingBy(row -> row.subList(0, 3)))
                .forEach((key, swaps) -> {
                    DailyCurve curve = bootstrapped(key.get(0), key.get(1), key.get(2), swaps);
                    assertThat(curve.nodes())
                            .map(LocalDate::toString)
                            .as(key.toString())
                            .isEqualTo(swaps.stream().map(row -> row.get(5)).toList());
                    assertThat(swaps)
                            .allSatisfy(row -> assertThat(curve.discount(LocalDate.parse(row.get(5))))
                                    .isCloseTo(Double.parseDouble(row.get(6)), within(1e-10)));
                });
    }

    private DailyCurve bootstrapped(String index, String today, String flat, List<List<String>> swaps) {
        Command.write(folder, "flat.csv", "Term,Zero rate\n30Y," + flat);
        Command.write(
                folder,
                "par.csv",
                swaps.stream()
                        .map(row -> row.get(3) + "," + row.get(4))
                        .collect(Collectors.joining("\n", "Term,Rate\n", "")));
        Scenario scenario = Inputs.read(
                Command.write(
                        folder,
                        "s.yaml",
                        XmlSamples.MODEL
                                + """
                format: 1
                name: s
                market: {as-of: %s, index: %s, curve: {file: par.csv, holds: par-rates, unit: decimal}%s}
                products: {b: {type: bond, maturity: 1Y}}
                """.formatted(
                                                today,
                                                index,
                                                flat.equals("0")
                                                        ? ""
                                                        : ", discount-curve: {file: flat.csv, holds: zero-rates, unit: decimal}")));
        return scenario.environment()
                .bookingOf(scenario.trades().get(0))
                .orElseThrow()
                .market()
                .curve();
    }
}
