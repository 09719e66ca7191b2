package dev.flowshop.domain;

import java.util.Objects;

/** A machine of the line. Immutable. */
public final class Machine {
    private final String id;
    private final BlockingRule blocking;

    private Machine(String id, BlockingRule blocking) {
        this.id = Ids.requireText(id, "machine");
        this.blocking = Objects.requireNonNull(blocking, "blocking");
    }

    /** A machine with no buffer after it. */
    public static Machine of(String id) {
        return new Machine(id, BlockingRule.RSB);
    }

    public Machine withBlocking(BlockingRule rule) {
        return new Machine(id, rule);
    }

    public String getId() {
        return id;
    }

    /** The rule for the gap after this machine. */
    public BlockingRule getBlocking() {
        return blocking;
    }

    @Override
    public String toString() {
        return id;
    }
}
