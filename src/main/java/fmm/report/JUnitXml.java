package fmm.report;

import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.check.Verdict;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.UniqueNames;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a test suite for each scenario and a test case for each check. An inconclusive check is a
 * failure, since CI servers show a skipped test as green. Refused input is an error.
 */
final class JUnitXml {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

    /** @param verdict null for input that was refused */
    private record Case(String name, String file, @Nullable Verdict verdict, String message) {}

    private record Group(String name, double seconds, List<Case> cases) {}

    private final XMLStreamWriter xml;

    private JUnitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(GatedRun gated, Writer out) throws IOException {
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out)).write(groups(gated));
        } catch (XMLStreamException failure) {
            if (failure.getNestedException() instanceof IOException unwritable) {
                throw unwritable;
            }
            throw new IllegalStateException(failure);
        }
        out.write("\n");
    }

    private static List<Group> groups(GatedRun gated) {
        SourceNames sources = gated.run().sources();
        List<Group> groups = new ArrayList<>();
        for (ScenarioResult scenario : gated.run().scenarios()) {
            groups.add(new Group(
                    sources.name(scenario.scenario().heading().position()) + ": " + scenario.name(),
                    scenario.timings().stream()
                            .map(ScenarioResult.Timing::seconds)
                            .reduce(0.0, Double::sum),
                    scenario.checks().stream()
                            .map(check -> new Case(
                                    check.title(),
                                    sources.name(check.position()),
                                    check.verdict(),
                                    check.judgement().message()))
                            .toList()));
        }
        groups.add(new Group(
                "refused input",
                0,
                gated.run().problems().stream()
                        .map(problem -> new Case(
                                sources.nameWithLine(problem.position()),
                                sources.name(problem.position()),
                                null,
                                problem.message()))
                        .toList()));
        Gate gate = gated.gate();
        if (gate != null) {
            List<Case> regressions = gated.regressions().stream()
                    .map(change -> new Case(
                            change.scenario() + ": " + change.what(),
                            change.source(),
                            change.verdict(),
                            change.message()))
                    .toList();
            Case met = new Case(
                    "the baseline is met",
                    gate.source(),
                    Verdict.PASS,
                    gate.comparison().summary());
            groups.add(new Group("baseline", 0, regressions.isEmpty() ? List.of(met) : regressions));
        }
        groups.removeIf(group -> group.cases().isEmpty());
        return groups;
    }

    private void write(List<Group> groups) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "testsuites",
                new Group(
                        "fmm",
                        groups.stream().map(Group::seconds).reduce(0.0, Double::sum),
                        groups.stream().flatMap(group -> group.cases().stream()).toList()));
        Map<String, Iterator<String>> namesByClass = namesByClass(groups);
        for (Group group : groups) {
            open("testsuite", group);
            xml.writeAttribute("skipped", "0");
            Iterator<String> names = Objects.requireNonNull(namesByClass.get(UniqueNames.asSeen(group.name())));
            for (Case each : group.cases()) {
                write(group, each, names.next());
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    /** Numbered within each group, and then among groups of one name, which two files' scenarios can share. */
    private static Map<String, Iterator<String>> namesByClass(List<Group> groups) {
        return groups.stream()
                .collect(Collectors.groupingBy(
                        group -> UniqueNames.asSeen(group.name()),
                        Collectors.flatMapping(
                                group -> UniqueNames.of(
                                        group.cases().stream().map(Case::name).toList())
                                        .stream(),
                                Collectors.collectingAndThen(
                                        Collectors.toList(),
                                        names -> UniqueNames.of(names).iterator()))));
    }

    private void open(String element, Group group) throws XMLStreamException {
        long errors =
                group.cases().stream().filter(each -> each.verdict() == null).count();
        long passes = group.cases().stream()
                .filter(each -> each.verdict() == Verdict.PASS)
                .count();
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(group.name()));
        xml.writeAttribute("tests", String.valueOf(group.cases().size()));
        xml.writeAttribute("failures", String.valueOf(group.cases().size() - passes - errors));
        xml.writeAttribute("errors", String.valueOf(errors));
        xml.writeAttribute("time", time(group.seconds()));
    }

    private void write(Group group, Case each, String name) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(group.name()));
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("file", legal(each.file()));
        // The checks of a scenario share its prices, and so its time.
        xml.writeAttribute("time", time(group.seconds() / group.cases().size()));
        Verdict verdict = each.verdict();
        if (verdict == Verdict.PASS) {
            xml.writeStartElement("system-out");
        } else {
            xml.writeStartElement(verdict == null ? "error" : "failure");
            xml.writeAttribute("type", verdict == null ? "refused" : verdict.label());
            xml.writeAttribute("message", legal(each.message()));
        }
        xml.writeCharacters(legal(each.message()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static String time(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
