package fmm.input.context;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.RefusedTrades;
import fmm.input.document.RemarkLog;
import fmm.input.document.Sources;
import fmm.input.document.TradeRemarks;
import fmm.input.fpml.FpmlDocument;
import fmm.input.fpml.FpmlTrade;
import fmm.input.ore.OreTrade;
import fmm.input.ore.OreVersion;
import fmm.input.termsheet.FreeText;
import fmm.input.termsheet.Harmless;
import fmm.input.termsheet.Leftovers;
import fmm.input.termsheet.TermSheet;
import fmm.input.xml.XmlElement;
import fmm.input.xml.XmlFile;
import fmm.scenario.InputException;
import fmm.scenario.Labels;
import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads ORE portfolios and FpML documents, from a file or a folder. A trade that is refused is left out, and so is a
 * file that is broken.
 */
final class TradeFiles {
    private static final String STRAY = "stands outside the trades of an ORE portfolio or an FpML document";

    private final Sources sources;
    private final Field name;
    private final List<String> ignored;
    private final @Nullable Field party;
    private final @Nullable Field version;
    private final OreVersion oreVersion;
    private final RefusedTrades refused;
    private final Labels labels;
    private final Map<String, Position> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final TradeRemarks remarks = new TradeRemarks();
    private final Map<Node.Entry, TermSheet> read = new LinkedHashMap<>();
    private boolean hasFpml;
    private boolean hasOre;

    /** Whether the path is of XML, by its name or as it is a folder. */
    static boolean areAt(Field name, Sources sources) {
        return isXml(name.path()) || sources.isFolder(name.path());
    }

    private static boolean isXml(Path file) {
        return String.valueOf(file.getFileName()).matches("(?i).*\\.(xml|fpml)");
    }

    TradeFiles(Fields fields, Sources sources, RefusedTrades refused, Labels labels) {
        this.labels = labels;
        this.sources = sources;
        this.refused = refused;
        name = fields.required("file");
        ignored = ProductLists.ignored(fields);
        party = fields.optional("party").orElse(null);
        version = fields.optional("ore-version").orElse(null);
        oreVersion = version == null ? OreVersion.UNSTATED : OreVersion.read(version);
    }

    /** By what {@code products} would hold for them, which is only their names and types. */
    Map<Node.Entry, TermSheet> read(RemarkLog log) {
        boolean isFolder = sources.isFolder(name.path());
        for (Path file :
                isFolder ? sources.filesIn(name.path(), TradeFiles::isXml, name.position()) : List.of(name.path())) {
            Problems problems = new Problems();
            problems.check(() -> readFile(file, isFolder, log));
            if (!isFolder) {
                problems.throwIfAny();
            }
            refused.add(String.valueOf(file.getFileName()), problems.list());
        }
        if (read.isEmpty()) {
            throw taken.isEmpty() && refused.problems().isEmpty()
                    ? name.refuseText(
                            "which holds no trade", "Name an ORE portfolio, an FpML document or a folder of them.")
                    : new InputException(refused.problems());
        }
        if (party != null && !hasFpml) {
            throw party.refuseText("but only FpML has parties", "Leave 'party' out.");
        }
        if (version != null && !hasOre) {
            throw version.refuseText("but there is no ORE portfolio", "Leave 'ore-version' out.");
        }
        remarks.writeTo(log);
        return read;
    }

    private void readFile(Path file, boolean amongOthers, RemarkLog log) {
        String fileName = String.valueOf(file.getFileName());
        Map<Position, String> strays = new LinkedHashMap<>();
        XmlElement root = XmlFile.read(sources.text(file, name.position()), file, (parent, child) -> {
            if (isPortfolio(parent)) {
                addOre(child);
            } else if (!FpmlDocument.isOne(parent) || !child.name().equals("trade")) {
                child.descendants()
                        .filter(element -> element.name().equalsIgnoreCase("trade")
                                && !element.children().isEmpty())
                        .forEach(trade -> strays.put(
                                trade.position(),
                                FpmlDocument.name(trade, null)
                                        .orElse(trade.attribute("id").isEmpty() ? fileName : trade.attribute("id"))));
            }
            return FpmlDocument.isOne(parent);
        });
        if (FpmlDocument.isOne(root)) {
            hasFpml = true;
            FpmlDocument document = new FpmlDocument(root);
            Set<XmlElement> beside = document.besideTrades().stream()
                    .flatMap(XmlElement::descendants)
                    .collect(Collectors.toSet());
            dropIgnored(root, beside::contains).forEach(note -> remarks.note(note, fileName));
            Leftovers.checkMessage(root, document.besideTrades(), warning -> remarks.warn(warning, fileName));
            FreeText.checkComments(
                    Stream.concat(
                            Stream.of(root), document.besideTrades().stream().flatMap(XmlElement::descendants)),
                    warning -> remarks.warn(warning, fileName));
            document.trades().forEach(trade -> addFpml(trade, document));
        } else if (isPortfolio(root)) {
            hasOre = true;
            dropIgnored(root, element -> true).forEach(note -> remarks.note(note, fileName));
            Leftovers.check(root, Harmless.ORE, warning -> remarks.warn(warning, fileName));
            FreeText.checkComments(Stream.of(root), warning -> remarks.warn(warning, fileName));
        } else if (!amongOthers || root.name().matches("(?i).*(trade|portfolio|document|fpml).*")) {
            throw root.refuse(
                    "is neither an ORE portfolio nor an FpML document", "Export the trades as one of the two.");
        } else {
            // A folder of ORE's input has its configuration too.
            remarks.note("Passed over, as neither an ORE portfolio nor FpML", fileName);
        }
        strays.forEach((position, id) -> {
            log.passOver(id, position, STRAY);
            remarks.warn(
                    new Problem(
                            position,
                            "a trade is not priced, as it " + STRAY,
                            "Export it as one of the two, or take it out."),
                    id);
        });
    }

    /** Returns the notes that say so. */
    private List<String> dropIgnored(XmlElement holder, Predicate<XmlElement> among) {
        if (ignored.isEmpty()) {
            return List.of();
        }
        // Without it a lookback is shifted, so leaving it out would turn 'false' into 'true'.
        Predicate<String> isIgnored = word ->
                !word.equals(OreTrade.OBSERVATION_SHIFT) && ignored.stream().anyMatch(word::equalsIgnoreCase);
        Stream<String> elements =
                holder.remove(element -> isIgnored.test(element.name()) && among.test(element)).stream()
                        .map(XmlElement::name);
        Stream<String> attributes = holder.descendants()
                .filter(element -> element.equals(holder) || among.test(element))
                .flatMap(element -> element.dropAttributes(isIgnored).stream());
        return Stream.concat(elements, attributes)
                .distinct()
                .map(word -> "Priced without its '" + word + "', as the scenario ignores that")
                .toList();
    }

    private static boolean isPortfolio(XmlElement root) {
        return root.name().equals("Portfolio");
    }

    private void addOre(XmlElement trade) {
        add(trade.attribute("id"), trade, () -> {
            if (!trade.name().equals("Trade") || trade.attribute("id").isEmpty()) {
                throw trade.refuse("is not a Trade with an id", "Correct it.");
            }
            OreTrade.labels(trade).forEach((heading, value) -> labels.put(heading, trade.attribute("id"), value));
            return OreTrade.read(trade, oreVersion);
        });
    }

    private void addFpml(XmlElement trade, FpmlDocument document) {
        Optional<XmlElement> side = new Problems().attempt(() -> document.party(trade, party));
        add(
                FpmlDocument.name(trade, side.orElse(null))
                        .orElseGet(() -> String.valueOf(trade.position().file().getFileName())
                                .replaceFirst("\\.\\w+$", "")),
                trade,
                () -> FpmlTrade.read(trade, document.party(trade, party), document));
    }

    private void add(String id, XmlElement trade, Supplier<TermSheet> reader) {
        Position position = trade.position();
        Problems problems = new Problems();
        problems.check(() -> {
            List<String> dropped = dropIgnored(trade, element -> true);
            Position first = id.isEmpty() ? null : taken.putIfAbsent(id, position);
            TermSheet sheet = reader.get();
            if (first != null) {
                throw new InputException(
                        position,
                        "the id is given twice; the first is on line %s of %s"
                                .formatted(first.line(), first.file().getFileName()),
                        "Remove or rename one.");
            }
            read.put(
                    new Node.Entry(
                            id, position, Node.Mapping.empty(position).withText("type", Field.spelling(sheet.type()))),
                    sheet);
            dropped.forEach(note -> remarks.note(note, id));
            sheet.clauses().notes().forEach(note -> remarks.note(note, id));
        });
        refused.add(
                id,
                problems.list().stream()
                        .map(problem -> id.isEmpty() ? problem : problem.about(id))
                        .toList());
    }
}
