package fmm.input.yaml;

import fmm.input.document.Node;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * A node with the place in the text that it came from.
 *
 * @param plain whether it is a value without quotation marks
 */
record Piece(Node node, int start, int end, boolean plain) {
    static Piece of(Node node, Event first, Event last) {
        return new Piece(
                node,
                first.getStartMark().getIndex(),
                last.getEndMark().getIndex(),
                first instanceof ScalarEvent scalar && scalar.isPlain());
    }

    /** Whether nothing but a comma stands between the two. */
    boolean touches(Piece next) {
        return end + 1 == next.start;
    }

    boolean matches(Pattern pattern) {
        return plain && pattern.matcher(((Node.Scalar) node).text()).matches();
    }
}
