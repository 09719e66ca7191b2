package dev.flowshop.shop.station;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The jobs that must follow another job or be followed by one, with numbers of their own. */
final class LinkedJobs {
    static final int NONE = -1;

    final int count;

    /** By job. */
    final int[] numbers;

    final int[][] successors;

    LinkedJobs(StationJob[] jobs) {
        List<List<Integer>> followers = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(jobs.length)
                .toList();
        for (int job = 0; job < jobs.length; job++) {
            for (int first : jobs[job].after()) {
                followers.get(first).add(job);
            }
        }
        successors = followers.stream()
                .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        numbers = new int[jobs.length];
        int linked = 0;
        for (int job = 0; job < jobs.length; job++) {
            numbers[job] = successors[job].length + jobs[job].after().length == 0 ? NONE : linked++;
        }
        count = linked;
    }
}
