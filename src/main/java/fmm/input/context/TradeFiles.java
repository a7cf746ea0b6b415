package fmm.input.context;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Node;
import fmm.input.document.RefusedTrades;
import fmm.input.document.RemarkLog;
import fmm.input.document.Sources;
import fmm.input.fpml.FpmlDocument;
import fmm.input.fpml.FpmlTrade;
import fmm.input.ore.OreTrade;
import fmm.input.termsheet.TermSheet;
import fmm.input.xml.XmlElement;
import fmm.input.xml.XmlFile;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Labels;
import fmm.scenario.Position;
import fmm.scenario.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads ORE portfolios and FpML documents, from a file or a folder. A trade that is refused is left out, and so is a
 * file that is broken.
 */
final class TradeFiles {
    private final Sources sources;
    private final Field name;
    private final List<String> ignored;
    private final @Nullable Field party;
    private final RefusedTrades refused;
    private final Labels labels;
    private final Map<String, Position> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<String>> namesByNote = new LinkedHashMap<>();
    private final Map<Node.Entry, TermSheet> read = new LinkedHashMap<>();
    private boolean hasFpml;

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
    }

    /** By what {@code products} would hold for them, which is only their names and types. */
    Map<Node.Entry, TermSheet> read(RemarkLog log) {
        boolean isFolder = sources.isFolder(name.path());
        for (Path file :
                isFolder ? sources.filesIn(name.path(), TradeFiles::isXml, name.position()) : List.of(name.path())) {
            Problems problems = new Problems();
            problems.check(() -> readFile(file, isFolder));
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
        namesByNote.forEach((note, names) -> log.note(note + ": " + Figures.some(names) + "."));
        return read;
    }

    private void readFile(Path file, boolean amongOthers) {
        XmlElement root = XmlFile.read(sources.text(file, name.position()), file, (parent, child) -> {
            if (isPortfolio(parent)) {
                addOre(child);
            }
            return FpmlDocument.isOne(parent);
        });
        if (FpmlDocument.isOne(root)) {
            hasFpml = true;
            FpmlDocument document = new FpmlDocument(root);
            document.trades().forEach(trade -> addFpml(trade, document));
        } else if (!isPortfolio(root)) {
            // A folder of ORE's input has its configuration too.
            if (!amongOthers || root.name().matches("(?i).*(trade|portfolio|document|fpml).*")) {
                throw root.refuse(
                        "is neither an ORE portfolio nor an FpML document", "Export the trades as one of the two.");
            }
            note("Passed over, as neither an ORE portfolio nor FpML", String.valueOf(file.getFileName()));
        }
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
            return OreTrade.read(trade);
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
            List<XmlElement> dropped =
                    trade.remove(element -> ignored.stream().anyMatch(element.name()::equalsIgnoreCase));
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
            dropped.stream()
                    .map(element -> "Priced without its '" + element.name() + "', as the scenario ignores that")
                    .distinct()
                    .forEach(note -> note(note, id));
            sheet.clauses().notes().forEach(note -> note(note, id));
        });
        refused.add(
                id,
                problems.list().stream()
                        .map(problem -> id.isEmpty() ? problem : problem.about(id))
                        .toList());
    }

    private void note(String note, String about) {
        namesByNote.computeIfAbsent(note, absent -> new ArrayList<>()).add(about);
    }
}
