package fmm.report;

import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.Variant;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes a row for each price, with the worst verdict of the checks that looked at it. */
final class ResultsCsv {
    private static final List<String> HEADER = List.of(
            "scenario",
            "source",
            "stress",
            "product",
            "engine",
            "value",
            "error",
            "low",
            "high",
            "bias",
            "upper",
            "impliedVolatility",
            "toleranceMet",
            "notional",
            "terms",
            "verdict",
            "scenarioVerdict",
            "challenger");

    private ResultsCsv() {}

    static void write(RunResult run, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(HEADER);
        for (ScenarioResult result : run.scenarios()) {
            print(csv, result, run.sources(), null, result.valuations());
            for (ScenarioResult.Varied varied : result.varied()) {
                print(csv, result, run.sources(), varied.variant().label(), varied.valuations());
            }
        }
    }

    private static void print(
            CSVPrinter csv,
            ScenarioResult result,
            SourceNames sources,
            Variant.@Nullable Label variant,
            List<Valuation> valuations)
            throws IOException {
        Map<Subject, Verdict> verdicts = new HashMap<>();
        result.checks().stream()
                .filter(check -> Objects.equals(check.variant(), variant))
                .forEach(check -> check.check()
                        .looksAt()
                        .forEach(subject -> verdicts.merge(subject, check.verdict(), Verdict::worse)));
        List<PriceEntry> prices = PriceEntry.of(valuations, Map.of());
        String scenarioVerdict = result.verdict().label();
        for (int i = 0; i < prices.size(); i++) {
            PriceEntry price = prices.get(i);
            Verdict verdict = verdicts.get(valuations.get(i).subject());
            csv.printRecord(
                    CsvCells.text(result.name()),
                    CsvCells.text(sources.name(result.scenario().heading().position())),
                    name(variant, Variant.Kind.STRESS),
                    CsvCells.text(price.product()),
                    CsvCells.text(price.engine()),
                    CsvCells.number(price.value()),
                    CsvCells.number(price.error()),
                    CsvCells.number(price.low()),
                    CsvCells.number(price.high()),
                    CsvCells.number(price.bias()),
                    CsvCells.number(price.upper()),
                    CsvCells.number(price.impliedVolatility()),
                    price.toleranceMet(),
                    CsvCells.number(price.notional()),
                    price.terms(),
                    verdict == null ? "unchecked" : verdict.label(),
                    scenarioVerdict,
                    name(variant, Variant.Kind.CHALLENGER));
        }
    }

    private static String name(Variant.@Nullable Label variant, Variant.Kind kind) {
        return variant != null && variant.kind() == kind ? CsvCells.text(variant.name()) : "";
    }
}
