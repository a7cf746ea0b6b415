package fmm.report;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.check.Verdict;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The little that every release words alike in its files, and that can so be held against its own results. */
public final class Headlines {
    private static final Pattern VERDICT =
            Pattern.compile("(?m)(?:<title>|<h1>|^## )fmm validation:? (?:<[^>]*>)?[^a-z<]*([a-z]+)");
    private static final Pattern FAILURES = Pattern.compile("<testsuites [^>]*failures=\"(\\d+)\"");

    private Headlines() {}

    /** In words; empty if none is found. */
    public static Optional<String> contradiction(String name, byte[] file, JsonNode results) {
        return switch (name) {
            case ReportFiles.PAGE, ReportFiles.SUMMARY ->
                differing(VERDICT, file, results.path("verdict").asText()).map(said -> "its verdict is " + said);
            case ReportFiles.JUNIT ->
                differing(FAILURES, file, String.valueOf(failures(results)))
                        .map(said -> "its count of failures is " + said);
            case ReportFiles.PRICES -> prices(new String(file, StandardCharsets.UTF_8), results);
            default -> Optional.empty();
        };
    }

    private static Optional<String> differing(Pattern pattern, byte[] file, String recorded) {
        return pattern.matcher(new String(file, StandardCharsets.UTF_8))
                .results()
                .map(found -> found.group(1))
                .filter(said -> !said.equals(recorded))
                .findFirst();
    }

    private static long failures(JsonNode results) {
        return Stream.concat(
                        results.path("scenarios")
                                .valueStream()
                                .flatMap(scenario -> scenario.path("checks").valueStream()),
                        results.at("/baseline/changes").valueStream())
                .filter(entry -> !entry.path("verdict").asText().equals(Verdict.PASS.label()))
                .count();
    }

    private static Optional<String> prices(String csv, JsonNode results) {
        Map<List<String>, List<JsonNode>> recorded = new HashMap<>();
        for (JsonNode scenario : results.path("scenarios")) {
            for (JsonNode list : scenario.findValues("prices")) {
                list.forEach(price -> recorded.computeIfAbsent(
                                List.of(
                                        cell(scenario, "verdict"),
                                        cell(scenario, "name"),
                                        cell(price, "product"),
                                        cell(price, "engine")),
                                key -> new ArrayList<>())
                        .add(price));
            }
        }
        try (CSVParser rows = CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv))) {
            for (CSVRecord row : rows) {
                double value = Double.parseDouble(row.get("value"));
                List<String> key = Stream.of("scenarioVerdict", "scenario", "product", "engine")
                        .map(row::get)
                        .map(Headlines::bare)
                        .toList();
                if (recorded.getOrDefault(key, List.of()).stream()
                        .noneMatch(price -> Math.abs(price.path("value").asDouble() - value)
                                <= price.path("error").asDouble())) {
                    return Optional.of(
                            "the price or the verdict in row " + (row.getRecordNumber() + 1) + " is not there");
                }
            }
            return rows.getRecordNumber()
                            == recorded.values().stream().mapToLong(List::size).sum()
                    ? Optional.empty()
                    : Optional.of("it does not have a row for each price");
        } catch (IOException | UncheckedIOException | IllegalArgumentException malformed) {
            return Optional.of("it is no table of prices");
        }
    }

    private static String cell(JsonNode entry, String key) {
        return bare(entry.path(key).asText());
    }

    /** Without the apostrophes that keep a name from being run as a formula. */
    private static String bare(String name) {
        return name.replace("'", "");
    }
}
