package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;

/** When a machine is free again after a job. The last machine of a line is always free when the job ends there. */
public enum BlockingRule {
    /** An unlimited buffer follows: free when the job ends. */
    WB("Wb"),
    /** No buffer: held until the job starts on the next machine. */
    RSB("RSb"),
    /** Held until the job ends on the next machine. */
    RCB_STAR("RCb*"),
    /** Held until the job leaves the next machine. */
    RCB("RCb");

    private final String id;

    BlockingRule(String id) {
        this.id = id;
    }

    /** The rule with this name in files and flags, in any letter case. */
    public static BlockingRule fromId(String id) {
        return Ids.find(values(), BlockingRule::getId, "blocking rule", id);
    }

    public String getId() {
        return id;
    }
}
