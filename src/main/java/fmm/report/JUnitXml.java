package fmm.report;

import fmm.baseline.Gate;
import fmm.baseline.GatedRun;
import fmm.check.Verdict;
import fmm.report.JUnitSuite.Case;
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
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a test suite for each scenario and a test case for each check. An inconclusive check is a
 * failure, since CI servers show a skipped test as green. Refused input is an error.
 */
final class JUnitXml {
    private final XMLStreamWriter xml;

    private JUnitXml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static void write(GatedRun gated, Writer out) throws IOException {
        write(groups(gated), JUnitAbridger.LARGEST, out);
    }

    /** @param largest in bytes */
    static void write(List<JUnitSuite> groups, long largest, Writer out) throws IOException {
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
                    .write(JUnitAbridger.fit(groups, largest));
        } catch (XMLStreamException failure) {
            if (failure.getNestedException() instanceof IOException unwritable) {
                throw unwritable;
            }
            throw new IllegalStateException(failure);
        }
        out.write("\n");
    }

    private static List<JUnitSuite> groups(GatedRun gated) {
        SourceNames sources = gated.run().sources();
        List<JUnitSuite> groups = new ArrayList<>();
        for (ScenarioResult scenario : gated.run().scenarios()) {
            groups.add(new JUnitSuite(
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
        groups.add(new JUnitSuite(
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
            groups.add(new JUnitSuite("baseline", 0, regressions.isEmpty() ? List.of(met) : regressions));
        }
        groups.removeIf(group -> group.cases().isEmpty());
        return groups;
    }

    private void write(List<JUnitSuite> groups) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                "testsuites",
                new JUnitSuite(
                        "fmm",
                        groups.stream().map(JUnitSuite::seconds).reduce(0.0, Double::sum),
                        groups.stream().flatMap(group -> group.cases().stream()).toList()));
        Map<String, Iterator<String>> namesByClass = namesByClass(groups);
        for (JUnitSuite group : groups) {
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
    private static Map<String, Iterator<String>> namesByClass(List<JUnitSuite> groups) {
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

    private void open(String element, JUnitSuite group) throws XMLStreamException {
        long tests = group.count(each -> true);
        long errors = group.count(each -> each.verdict() == null);
        long passes = group.count(Case::passed);
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", XmlText.legal(group.name()));
        xml.writeAttribute("tests", String.valueOf(tests));
        xml.writeAttribute("failures", String.valueOf(tests - passes - errors));
        xml.writeAttribute("errors", String.valueOf(errors));
        xml.writeAttribute("time", time(group.seconds()));
    }

    private void write(JUnitSuite group, Case each, String name) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", XmlText.legal(group.name()));
        xml.writeAttribute("name", XmlText.legal(name));
        xml.writeAttribute("file", XmlText.legal(each.file()));
        // The checks of a scenario share its prices, and so its time.
        xml.writeAttribute("time", time(group.seconds() / group.cases().size()));
        Verdict verdict = each.verdict();
        if (each.passed() && each.message().isEmpty()) {
            xml.writeEndElement();
            return;
        }
        if (each.passed()) {
            xml.writeStartElement("system-out");
        } else {
            xml.writeStartElement(verdict == null ? "error" : "failure");
            xml.writeAttribute("type", verdict == null ? "refused" : verdict.label());
            xml.writeAttribute("message", XmlText.legal(each.message()));
        }
        xml.writeCharacters(XmlText.legal(each.message()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static String time(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }
}
