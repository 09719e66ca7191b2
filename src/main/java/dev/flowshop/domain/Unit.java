package dev.flowshop.domain;

import dev.flowshop.domain.value.Ids;
import java.util.stream.Stream;

/** What a time of 1 stands for. */
public enum Unit {
    SECONDS("s", 1),
    MINUTES("min", 60),
    HOURS("h", 3_600),
    DAYS("d", 86_400);

    private final String id;
    private final long seconds;

    Unit(String id, long seconds) {
        this.id = id;
        this.seconds = seconds;
    }

    /** The unit with this symbol or English name, such as {@code min} or {@code minutes}, in any letter case. */
    public static Unit fromId(String id) {
        return Stream.of(values())
                .filter(unit -> unit.name().equalsIgnoreCase(id) || unit.name().equalsIgnoreCase(id + "s"))
                .findFirst()
                .orElseGet(() -> Ids.find(values(), Unit::getId, "unit", id));
    }

    public String getId() {
        return id;
    }

    public long getSeconds() {
        return seconds;
    }
}
