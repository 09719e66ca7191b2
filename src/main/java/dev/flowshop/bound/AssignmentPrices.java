package dev.flowshop.bound;

import java.util.Arrays;

/**
 * Gives each of two or more nodes another as its successor, at the least total cost, by shortest augmenting paths in
 * O(n³) at worst. The dual prices keep cost(i, j) ≥ leaving(i) + entering(j) for all i ≠ j, and add up to that total.
 */
final class AssignmentPrices {
    private static final int FREE = -1;

    final long[] leaving;
    final long[] entering;
    final int[] successor;

    private final long[][] costs;
    private final int[] predecessor;
    private final long[] distance;
    private final int[] reachedFrom;

    /** All nodes. During a search, the first {@link #unsettled} have no final distance yet. */
    private final int[] nodes;

    private int unsettled;

    /** No cost may be negative. The diagonal is ignored. */
    AssignmentPrices(long[][] costs) {
        this.costs = costs;
        int count = costs.length;
        leaving = new long[count];
        entering = new long[count];
        successor = new int[count];
        predecessor = new int[count];
        distance = new long[count];
        reachedFrom = new int[count];
        nodes = new int[count];
        Arrays.fill(predecessor, FREE);
        // Starting from each column's least cost shortens the paths.
        Arrays.fill(entering, Long.MAX_VALUE);
        for (int from = 0; from < count; from++) {
            nodes[from] = from;
            lowerEnteringPrices(from);
        }
        for (int from = 0; from < count; from++) {
            augment(from);
        }
    }

    private void lowerEnteringPrices(int from) {
        for (int to = 0; to < entering.length; to++) {
            if (to != from) {
                entering[to] = Math.min(entering[to], costs[from][to]);
            }
        }
    }

    /** Gives one more node a successor, by Dijkstra's algorithm on the costs less their prices. */
    private void augment(int source) {
        Arrays.fill(distance, Long.MAX_VALUE);
        unsettled = nodes.length;
        int end = settleNearest(source, 0);
        while (predecessor[end] != FREE) {
            end = settleNearest(predecessor[end], distance[end]);
        }
        leaving[source] += distance[end];
        for (int at = unsettled + 1; at < nodes.length; at++) {
            int to = nodes[at];
            leaving[predecessor[to]] += distance[end] - distance[to];
            entering[to] -= distance[end] - distance[to];
        }
        int from = FREE;
        while (from != source) {
            from = reachedFrom[end];
            int displaced = successor[from];
            successor[from] = end;
            predecessor[end] = from;
            end = displaced;
        }
    }

    /** Among equally near nodes it prefers a free one, which ends the path. */
    private int settleNearest(int from, long distanceSoFar) {
        long[] row = costs[from];
        long base = distanceSoFar - leaving[from];
        long least = Long.MAX_VALUE;
        int nearestAt = 0;
        for (int at = 0; at < unsettled; at++) {
            int to = nodes[at];
            long candidate = base + row[to] - entering[to];
            if (candidate < distance[to] && to != from) {
                distance[to] = candidate;
                reachedFrom[to] = from;
            }
            if (distance[to] < least || (distance[to] == least && predecessor[to] == FREE)) {
                least = distance[to];
                nearestAt = at;
            }
        }
        int nearest = nodes[nearestAt];
        nodes[nearestAt] = nodes[--unsettled];
        nodes[unsettled] = nearest;
        return nearest;
    }
}
