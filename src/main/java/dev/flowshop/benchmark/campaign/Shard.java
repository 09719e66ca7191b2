package dev.flowshop.benchmark.campaign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several equal parts of a campaign, numbered from 1. */
public record Shard(int number, int count) {
    public static final Shard ALL = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher matcher = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
        if (matcher.matches()) {
            var shard = new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("\"%s\" is not a shard. Write I/N, with I from 1 to N.".formatted(text));
    }

    /** Runs are dealt out in turn, so each shard gets its share of every size. */
    boolean holds(int runIndex) {
        return runIndex % count == number - 1;
    }
}
