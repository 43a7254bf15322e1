package org.openmgcf.tools.mediagateway;

import java.util.ArrayList;
import java.util.List;

/** Terminations that are joined to each other: an H.248 context, or what is on one MGCP endpoint. */
final class Context {

    /** There is no mixer. */
    private static final int MAX_MEMBERS = 2;

    private final String name;
    private final List<Termination> members = new ArrayList<>(MAX_MEMBERS);

    Context(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    List<Termination> members() {
        return List.copyOf(members);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    boolean isFull() {
        return members.size() == MAX_MEMBERS;
    }

    void add(Termination member) {
        members.add(member);
    }

    void remove(Termination member) {
        members.remove(member);
    }
}
