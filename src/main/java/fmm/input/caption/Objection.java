package fmm.input.caption;

/**
 * Words that do not fit how a file is read.
 *
 * @param reading continues "but"
 * @param certain false where the text also says what fits, or may mean something else
 */
public record Objection(Topic topic, String words, String reading, boolean certain) {
    public String remedy() {
        return topic.remedy();
    }

    /** Whether it stands even if the scenario has named the text. */
    public boolean overrulesChoice() {
        return certain && !topic.isOpenToChoice();
    }
}
