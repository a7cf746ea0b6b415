package fmm.input.xml;

import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;

/** Reads an XML file into elements that know their lines. */
public final class XmlFile {
    private static final int MOST_ELEMENTS = 500_000;

    private XmlFile() {}

    /**
     * Returns the root.
     *
     * @param keep is given the root and each of its children in turn; one that it has dealt with need not be kept
     */
    public static XmlElement read(String text, Path file, BiPredicate<XmlElement, XmlElement> keep) {
        try {
            XmlCursor xml = new XmlCursor(new StringReader(text));
            Deque<XmlElement> open = new ArrayDeque<>();
            List<XmlElement> roots = new ArrayList<>();
            int kept = 0;
            int held = 0;
            while (xml.next()) {
                if (!open.isEmpty()) {
                    open.element().addText(xml.textBefore());
                }
                boolean inRoot = !open.isEmpty();
                if (xml.isStart()) {
                    open.push(new XmlElement(
                            xml.name(), xml.namespace(), new Position(file, xml.line()), xml.attributes()));
                    // A comment heads what follows it. One ahead of the root is about the file, like a licence.
                    open.element().addComments(inRoot ? xml.commentsBefore() : List.of());
                    if (++held > MOST_ELEMENTS) {
                        throw new InputException(
                                open.element().position(),
                                "by here the document has more than " + Figures.count(MOST_ELEMENTS, "element"),
                                "Split it, and name the folder.");
                    }
                    continue;
                }
                XmlElement closed = open.pop();
                closed.addComments(xml.commentsBefore());
                if (open.isEmpty()) {
                    roots.add(closed);
                } else if (open.size() > 1 || keep.test(open.element(), closed)) {
                    open.element().add(closed);
                    kept = open.size() > 1 ? kept : held;
                } else {
                    held = kept;
                    open.element().expectElements();
                }
            }
            return roots.get(0);
        } catch (XmlCursor.Malformed broken) {
            throw new InputException(
                    new Position(file, broken.line()),
                    "the file " + broken.getMessage(),
                    "Correct it here, or export it again.");
        }
    }
}
