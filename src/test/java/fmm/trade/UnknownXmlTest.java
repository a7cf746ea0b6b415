package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Inputs;
import fmm.input.termsheet.Harmless;
import fmm.suite.Suite;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * An unknown element, attribute or word is refused or warned of, unless the manual lists its place. With {@code
 * -Dfmm.sweep=2000} each is tried at every place.
 */
class UnknownXmlTest extends XmlSamples {
    private static final int CASES = Integer.getInteger("fmm.sweep", 75);
    private static final String UNKNOWN = "zorble";

    private static final String MORE_ORE = """
            </CounterParty> ~ </CounterParty><NettingSetId>N1</NettingSetId><PortfolioIds><PortfolioId>P</PortfolioId></PortfolioIds>
            ~ </desk> ~ </desk><discount_curve>USD-SOFR</discount_curve>
            ~ </Notionals> ~ <Exchanges><NotionalFinalExchange>false</NotionalFinalExchange></Exchanges></Notionals>
            ~ (?s)(</Index>)(.*) ~ $1<Lookback>2D</Lookback><ObservationShift>false</ObservationShift><HasSubPeriods>false</HasSubPeriods>
              <HistoricalFixings><Fixing fixingDate="2025-05-02">0.04</Fixing></HistoricalFixings>$2
            ~ <Style> ~ <OptionType>Call</OptionType><ExerciseFees><ExerciseFee type="Absolute">0</ExerciseFee></ExerciseFees><Style>
            """;

    private static final String MORE_FPML = """
            (?s)(<trade>.*?)(</tradeHeader>)(.*?)(</swap>)(.*) ~ <header><messageId>7</messageId></header>
              $1<tradeDate>2025-06-02</tradeDate>$2$3<earlyTerminationProvision><optionalEarlyTermination><europeanExercise>
              <expirationDate><adjustableDate><unadjustedDate>2026-09-15</unadjustedDate></adjustableDate></expirationDate>
              <exerciseFee><feeAmount>0</feeAmount></exerciseFee></europeanExercise>
              <cashSettlement><midMarketValuation><indicativeQuotations><cashSettlementCurrency>USD</cashSettlementCurrency>
              <applicableCsa>ExistingCSA</applicableCsa></indicativeQuotations></midMarketValuation></cashSettlement>
              </optionalEarlyTermination></earlyTerminationProvision>$4
              <documentation><contractualDefinitions>ISDA2021</contractualDefinitions></documentation>$5
            ~ (?s)(</paymentDates>)(.*) ~ $1<resetDates><calculationPeriodDatesReference href="periods"/>
              <resetRelativeTo>CalculationPeriodEndDate</resetRelativeTo><fixingDates><periodMultiplier>0</periodMultiplier><period>D</period></fixingDates>
              <resetFrequency><periodMultiplier>6</periodMultiplier><period>M</period></resetFrequency></resetDates>$2
            ~ <premium> ~ <premium><payerPartyReference href="them"/><paymentAmount><currency>USD</currency><amount>9000</amount></paymentAmount>
            ~ <swaptionStraddle> ~ <exerciseProcedure><followUpConfirmation>true</followUpConfirmation></exerciseProcedure>
              <physicalSettlement><clearedPhysicalSettlement>true</clearedPhysicalSettlement></physicalSettlement><swaptionStraddle>
            """;

    private enum Addition {
        ELEMENT,
        ATTRIBUTE,
        WORD;

        void to(Element place) {
            Document document = place.getOwnerDocument();
            switch (this) {
                case ELEMENT ->
                    place.appendChild(document.createElement(UNKNOWN)).setTextContent("1");
                case ATTRIBUTE -> place.setAttribute(UNKNOWN, "1");
                case WORD -> place.appendChild(document.createTextNode(" " + UNKNOWN));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"swap, 1", "f-swap, 2"})
    void isRefusedOrWarnedOfUnlessItsPlaceIsListed(String sample, long seed) throws Exception {
        boolean isOre = sample.equals("swap");
        Path scenario = edited(sample, isOre ? MORE_ORE : MORE_FPML, "");
        // The fixings would take most of each case's time.
        Command.write(
                folder,
                "market.yaml",
                Inputs.text(folder.resolve("market.yaml")).replaceFirst("fixings: .*", ""));
        assertThat(Inputs.read(scenario).warnings()).isEmpty();
        Document clean = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("t.xml").toFile());
        int kinds = Addition.values().length;
        List<Integer> cases = IntStream.range(
                        0, kinds * clean.getElementsByTagName("*").getLength())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(cases, new Random(seed));
        List<String> unseen = new ArrayList<>();
        for (int each : cases.subList(0, Math.min(CASES, cases.size()))) {
            Document document = (Document) clean.cloneNode(true);
            Element place = (Element) document.getElementsByTagName("*").item(each / kinds);
            Addition addition = Addition.values()[each % kinds];
            addition.to(place);
            Command.write(folder, "t.xml", text(document));
            if (!isRemarked(scenario) && !isListed(path(place), addition, isOre ? Harmless.ORE : Harmless.FPML)) {
                unseen.add(addition + " in " + path(place));
            }
        }
        assertThat(unseen).isEmpty();
    }

    private static boolean isRemarked(Path scenario) {
        Suite suite = Inputs.load(scenario);
        assertThat(suite.problems()).allSatisfy(problem -> {
            assertThat(problem.internal()).isFalse();
            assertThat(problem.position().file()).hasFileName("t.xml");
            assertThat(problem.remedy()).isNotBlank();
        });
        return !suite.problems().isEmpty()
                || !suite.scenarios().get(0).warnings().isEmpty();
    }

    /** Anything may stand within an entry that ends in a star, and any word in an element that is an entry. */
    private static boolean isListed(List<String> path, Addition addition, Harmless list) {
        List<String> holders = new ArrayList<>(List.of(path.get(0), "(message)"));
        boolean listed = false;
        for (String name : path.subList(1, path.size())) {
            List<String> entries = list.rows().stream()
                    .filter(row -> !Collections.disjoint(row.holders(), holders))
                    .flatMap(row -> row.entries().stream())
                    .toList();
            if (entries.contains(name + "/*")) {
                return true;
            }
            listed = entries.contains(name);
            if (listed) {
                holders.add("(listed)");
            } else {
                holders.clear();
            }
            holders.add(name);
        }
        return listed && addition == Addition.WORD;
    }

    private static List<String> path(Node place) {
        return place instanceof Element
                ? Stream.concat(path(place.getParentNode()).stream(), Stream.of(place.getNodeName()))
                        .toList()
                : List.of();
    }

    private static String text(Document document) throws TransformerException {
        StringWriter text = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(text));
        return text.toString();
    }

    @Test
    void theManualShowsTheLists() {
        String manual = Inputs.text(Path.of("docs/trade-files.md"));
        assertThat(manual).contains(table("ORE", Harmless.ORE), table("FpML", Harmless.FPML));
    }

    private static String table(String format, Harmless list) {
        return list.rows().stream()
                .map(row -> "| " + cell(row.holders()) + " | " + cell(row.entries()) + " |\n")
                .collect(Collectors.joining("", "| Within " + format + "'s | Passed over |\n|---|---|\n", "\n"));
    }

    private static String cell(List<String> names) {
        return names.stream()
                .map(name -> name.startsWith("(") ? name : "`" + name + "`")
                .collect(Collectors.joining(", "));
    }
}
