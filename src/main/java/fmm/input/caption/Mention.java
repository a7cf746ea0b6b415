package fmm.input.caption;

/** Something that a text says, and the words in which it does. */
public record Mention<T>(T meaning, String words) {}
