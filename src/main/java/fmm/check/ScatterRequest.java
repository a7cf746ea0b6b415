package fmm.check;

import java.util.List;

/** So many independent simulations of each of some sizes, which a check needs. */
public record ScatterRequest(Subject subject, List<Integer> paths, int runs) {}
