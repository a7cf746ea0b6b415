package fmm.report;

import fmm.check.Verdict;
import fmm.run.CheckResult;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.run.SourceNames;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Writes a test suite for each scenario and a test case for each check. An inconclusive check is a
 * failure, since CI servers show a skipped test as green. Refused input is an error.
 */
final class JUnitXml {
    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");
    private static final String INPUT_SUITE = "refused input";

    private final XMLStreamWriter xml;
    private final SourceNames sources;

    private JUnitXml(XMLStreamWriter xml, SourceNames sources) {
        this.xml = xml;
        this.sources = sources;
    }

    static String render(RunResult run) {
        StringWriter text = new StringWriter();
        try {
            new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), run.sources()).write(run);
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text + "\n";
    }

    private void write(RunResult run) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        long failures = run.count(Verdict.FAIL) + run.count(Verdict.INCONCLUSIVE);
        openCounted(
                "testsuites",
                "fmm",
                run.count(Verdict.PASS),
                failures,
                run.problems().size());
        for (ScenarioResult scenario : run.scenarios()) {
            writeScenario(scenario);
        }
        if (!run.problems().isEmpty()) {
            openCounted("testsuite", INPUT_SUITE, 0, 0, run.problems().size());
            for (Problem problem : run.problems()) {
                openCase(INPUT_SUITE, sources.nameWithLine(problem.position()), problem.position());
                writeOutcome("error", "refused", problem.message());
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void writeScenario(ScenarioResult scenario) throws XMLStreamException {
        String suite = sources.name(scenario.scenario().heading().position()) + ": " + scenario.name();
        long passed = scenario.checks().stream()
                .filter(check -> check.verdict() == Verdict.PASS)
                .count();
        openCounted("testsuite", suite, passed, scenario.checks().size() - passed, 0);
        Map<String, Integer> titles = new HashMap<>();
        for (CheckResult check : scenario.checks()) {
            // Some servers keep one case of each name, and a pass must not hide a failure.
            int count = titles.merge(check.title(), 1, Integer::sum);
            openCase(suite, check.title() + (count == 1 ? "" : " #" + count), check.position());
            if (check.verdict() == Verdict.PASS) {
                xml.writeStartElement("system-out");
                xml.writeCharacters(legal(check.judgement().message()));
                xml.writeEndElement();
            } else {
                writeOutcome(
                        "failure", check.verdict().label(), check.judgement().message());
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void openCounted(String element, String name, long passed, long failures, long errors)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("tests", String.valueOf(passed + failures + errors));
        xml.writeAttribute("failures", String.valueOf(failures));
        xml.writeAttribute("errors", String.valueOf(errors));
    }

    private void openCase(String suite, String name, Position position) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(suite));
        xml.writeAttribute("name", legal(name));
        xml.writeAttribute("file", legal(sources.name(position)));
    }

    private void writeOutcome(String element, String type, String message) throws XMLStreamException {
        xml.writeStartElement(element);
        xml.writeAttribute("type", type);
        xml.writeAttribute("message", legal(message));
        xml.writeCharacters(legal(message));
        xml.writeEndElement();
    }

    private static String legal(String text) {
        return NOT_XML.matcher(text).replaceAll("\uFFFD");
    }
}
