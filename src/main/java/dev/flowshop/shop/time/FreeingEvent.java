package dev.flowshop.shop.time;

/** The start or end of a job that frees a machine: the blocking rules Wb, RSb, RCb* and RCb, in that order. */
public enum FreeingEvent {
    OWN_END(0, true),
    NEXT_START(1, false),
    NEXT_END(1, true),
    SECOND_NEXT_START(2, false);

    private final int machinesAhead;
    private final boolean atEnd;

    FreeingEvent(int machinesAhead, boolean atEnd) {
        this.machinesAhead = machinesAhead;
        this.atEnd = atEnd;
    }

    public int machinesAhead() {
        return machinesAhead;
    }

    public boolean isAtEnd() {
        return atEnd;
    }
}
