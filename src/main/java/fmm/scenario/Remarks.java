package fmm.scenario;

import java.util.List;

/**
 * What came up in reading a scenario, short of a refusal.
 *
 * @param notes what was assumed
 * @param warnings what may make a green result wrong
 * @param passedOver the rows of trade lists and price files that no check can see
 */
public record Remarks(List<String> notes, List<String> warnings, List<PassedOver> passedOver) {
    public static final Remarks NONE = new Remarks(List.of(), List.of(), List.of());

    /** @param reason continues a sentence that starts with "it" */
    public record PassedOver(String product, Position position, String reason) {
        public String finding() {
            return "line %s of %s was passed over, as it %s"
                    .formatted(position.line(), position.inFolder().file(), reason);
        }
    }
}
