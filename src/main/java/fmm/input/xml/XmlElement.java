package fmm.input.xml;

import fmm.input.document.Field;
import fmm.input.document.Node;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An element that remembers whether it was read, so that nothing in a trade is passed over unseen. */
public final class XmlElement {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");

    /** Text in several pieces is no value of either format, and its start is enough to refuse it by. */
    private static final int LONGEST_JOINED = 1000;

    private final String name;
    private final String namespace;
    private final Position position;
    private Map<String, String> attributes;
    private final Set<String> unreadAttributes = new TreeSet<>();
    private final List<XmlElement> children = new ArrayList<>(0);
    private String text = "";
    private List<String> comments = List.of();
    private boolean read;
    private boolean holdsElements;

    XmlElement(String name, String namespace, Position position, Map<String, String> attributes) {
        this.name = name;
        this.namespace = namespace;
        this.position = position;
        this.attributes = attributes;
        attributes.forEach((key, value) -> {
            if (!value.isBlank()) {
                unreadAttributes.add(key);
            }
        });
    }

    void add(XmlElement child) {
        children.add(child);
    }

    void expectElements() {
        holdsElements = true;
    }

    void addText(String more) {
        if (!more.isBlank() && text.length() < LONGEST_JOINED) {
            text = (text + " " + more.strip()).strip();
        }
    }

    void addComments(List<String> more) {
        if (!more.isEmpty()) {
            comments = comments.isEmpty() ? new ArrayList<>() : comments;
            comments.addAll(more);
        }
    }

    public String name() {
        return name;
    }

    public String namespace() {
        return namespace;
    }

    public Position position() {
        return position;
    }

    /** Empty if it has none. */
    public String attribute(String key) {
        unreadAttributes.remove(key);
        return attributes.getOrDefault(key, "").strip();
    }

    /** Those with a value that nobody asked for. */
    public List<String> unreadAttributes() {
        return List.copyOf(unreadAttributes);
    }

    public boolean isRead() {
        return read;
    }

    /** Empty if it has none. */
    public String ownText() {
        return text;
    }

    /** Text where elements belong, or in a reference. */
    public String looseText() {
        return holdsElements || !children.isEmpty() || attributes.containsKey("href") ? text : "";
    }

    /** Those just ahead of it, and those at the end of what it holds. */
    public List<String> comments() {
        return List.copyOf(comments);
    }

    /** Itself and all within it, none of which counts as read for that. */
    public Stream<XmlElement> descendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::descendants));
    }

    /** Without their counting as read. */
    public List<XmlElement> children() {
        return List.copyOf(children);
    }

    public boolean isEmpty() {
        return text.isEmpty() && children.isEmpty() && unreadAttributes.isEmpty();
    }

    /** Takes out those within it that pass the test, innermost first, and returns them. */
    public List<XmlElement> remove(Predicate<XmlElement> test) {
        List<XmlElement> removed = new ArrayList<>();
        children.forEach(child -> removed.addAll(child.remove(test)));
        children.removeIf(child -> test.test(child) && removed.add(child));
        return removed;
    }

    /** Takes out its unread attributes that pass the test, and returns their names. */
    public List<String> dropAttributes(Predicate<String> test) {
        List<String> dropped = unreadAttributes.stream().filter(test).toList();
        if (!dropped.isEmpty()) {
            dropped.forEach(unreadAttributes::remove);
            attributes = new HashMap<>(attributes);
            dropped.forEach(attributes::remove);
        }
        return dropped;
    }

    /** Those of these names at any depth. What lies on the way to them does not count as read. */
    public List<XmlElement> within(String... names) {
        List<XmlElement> found =
                descendants().filter(each -> List.of(names).contains(each.name)).toList();
        found.forEach(each -> each.read = true);
        return found;
    }

    public List<XmlElement> all(String child) {
        expectElements();
        List<XmlElement> found =
                children.stream().filter(each -> each.name.equals(child)).toList();
        found.forEach(each -> each.read = true);
        return found;
    }

    public Optional<XmlElement> optional(String child) {
        List<XmlElement> found = all(child);
        if (found.size() > 1) {
            throw found.get(1).refuse("is given twice in '" + name + "'", "Remove one.");
        }
        return found.stream().findFirst();
    }

    /** If it is missing, what stands in its place may be another form of it, which is then named. */
    public XmlElement required(String child) {
        return optional(child).orElseThrow(() -> {
            String others = children.stream()
                    .filter(each -> !each.read)
                    .map(each -> each.name)
                    .distinct()
                    .collect(Collectors.joining(", "));
            return refuse(
                    "lacks '" + child + "'" + (others.isEmpty() ? "" : " beside " + Figures.shortened(others, 200)),
                    "Add it; no other form of it is read.");
        });
    }

    public Field field() {
        return new Field(name, new Node.Scalar(text, position));
    }

    public String text() {
        return field().text();
    }

    /** XML has one way to write numbers, without units or grouping. */
    public double number() {
        if (!NUMBER.matcher(text()).matches()) {
            throw refuseText("which is not a number", "Write it like 0.035 or 1000000.");
        }
        return Double.parseDouble(text);
    }

    public InputException refuse(String cause, String remedy) {
        return field().refuse(cause, remedy);
    }

    public InputException refuseText(String cause, String remedy) {
        return field().refuseText(cause, remedy);
    }
}
