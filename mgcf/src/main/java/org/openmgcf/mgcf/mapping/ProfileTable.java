package org.openmgcf.mgcf.mapping;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A table of numbers with one column for each {@link CauseProfile}. */
final class ProfileTable {
    /** A cell for which the profile has no entry. */
    static final int NONE = 0;

    private record Cell(CauseProfile profile, int key) {}

    private final Map<Cell, Integer> cells = new HashMap<>();

    ProfileTable row(int key, int late, int early, int rfc3398) {
        cells.put(new Cell(CauseProfile.LATE, key), late);
        cells.put(new Cell(CauseProfile.EARLY, key), early);
        cells.put(new Cell(CauseProfile.RFC3398, key), rfc3398);
        return this;
    }

    Optional<Integer> find(CauseProfile profile, int key) {
        return Optional.ofNullable(cells.get(new Cell(profile, key))).filter(value -> value != NONE);
    }
}
