package org.openmgcf.core;

import java.util.ArrayList;
import java.util.List;

/** Changes to short immutable lists. A call holds many that are empty or have one element, and these take least memory. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> plus(List<T> list, T last) {
        if (list.isEmpty()) {
            return List.of(last);
        }
        var longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }

    /** Without the first element that equals this one. */
    public static <T> List<T> minus(List<T> list, T unwanted) {
        var shorter = new ArrayList<>(list);
        shorter.remove(unwanted);
        return List.copyOf(shorter);
    }
}
