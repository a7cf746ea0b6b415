package fmm.input.table;

import fmm.input.caption.Caption;
import fmm.input.caption.Objection;

/** What comes of a caption, by where it stands: of words that contradict the scenario, and of those that are not known. */
public enum Weight {
    /** The brackets of a heading that is read. */
    QUALIFIER(Caption.Style.BRACKETS),
    TITLE(Caption.Style.PROSE),
    /** Of a column that is not read. */
    CELL(Caption.Style.CELL),
    /** Of a sheet or a curve, which may be called anything. */
    NAME(Caption.Style.PROSE),
    /** A name that the scenario has spelt out. */
    CHOSEN(Caption.Style.PROSE),
    /** A comment, or a file's name. */
    ASIDE(Caption.Style.PROSE);

    private final Caption.Style style;

    Weight(Caption.Style style) {
        this.style = style;
    }

    Caption.Style style() {
        return style;
    }

    boolean refuses(Objection objection) {
        return switch (this) {
            case QUALIFIER -> true;
            case TITLE, CELL, NAME -> objection.certain();
            case CHOSEN -> objection.overrulesChoice();
            case ASIDE -> false;
        };
    }

    boolean mindsUnknownWords() {
        return this == QUALIFIER || this == TITLE || this == CELL;
    }
}
