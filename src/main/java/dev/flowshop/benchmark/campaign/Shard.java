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

    /**
     * Runs are dealt out in rounds, so each shard gets its share of every size. Each round starts at another shard, or
     * one shard's hardware could get all runs of one solver.
     */
    boolean holds(int runIndex) {
        long round = runIndex / count;
        long firstShard = (round * 0x9E3779B97F4A7C15L) >>> 40;
        return (runIndex + firstShard) % count == number - 1;
    }
}
