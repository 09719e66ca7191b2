package dev.flowshop.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A line as the kernel sees it: each place of a buffer is a machine that takes no time and blocks. */
public final class Layout {
    final int machines;
    /** Event 2k is a job's start on machine k, and event 2k + 1 its end there. */
    final int[] freeingEvent;
    /** Whether some buffer never fills. Behind it, a change can take very long to wash out. */
    final boolean queues;

    /** For each real machine, its number among all. */
    private final int[] numbers;

    private final Gap[] rules;
    private final int buffers;

    /** Both arrays have an entry per gap. A gap with places is {@link Gap#NEXT_START}. */
    Layout(Gap[] gaps, int[] places, int unlimitedFrom) {
        rules = Arrays.copyOf(gaps, gaps.length + 1);
        rules[gaps.length] = Gap.OWN_END;
        numbers = new int[rules.length];
        for (int k = 0; k < gaps.length; k++) {
            boolean neverFull = places[k] > 0 && places[k] >= unlimitedFrom;
            rules[k] = neverFull ? Gap.OWN_END : gaps[k];
            numbers[k + 1] = numbers[k] + 1 + (neverFull ? 0 : places[k]);
        }
        machines = numbers[gaps.length] + 1;
        freeingEvent = new int[machines];
        Arrays.setAll(freeingEvent, k -> 2 * k + 2);
        for (int k = 0; k < rules.length; k++) {
            int freeing = k + rules[k].machinesAhead;
            if (rules[k] != Gap.NEXT_START) {
                freeingEvent[numbers[k]] =
                        freeing < rules.length ? 2 * numbers[freeing] + (rules[k].atEnd ? 1 : 0) : 2 * machines - 1;
            }
        }
        queues = IntStream.range(0, gaps.length).anyMatch(k -> rules[k] == Gap.OWN_END);
        buffers = (int) IntStream.range(0, gaps.length)
                .filter(k -> rules[k] == Gap.OWN_END || places[k] > 0)
                .count();
    }

    /** Whether every machine but the last is freed by the same event of its own, counted from its start. */
    boolean freesAllAt(int eventsAfterStart) {
        return IntStream.range(0, machines - 1).allMatch(k -> freeingEvent[k] == 2 * k + eventsAfterStart);
    }

    /** Copies a value per real machine into a row with zeros for the places. */
    void spread(long[] values, int at, long[] row, int rowAt) {
        for (int k = 0; k < numbers.length; k++) {
            row[rowAt + numbers[k]] = values[at + k];
        }
    }

    private int placesAfter(int realMachine) {
        return numbers[realMachine + 1] - numbers[realMachine] - 1;
    }

    /** The most places in a buffer that can fill. */
    public int largestBuffer() {
        return IntStream.range(0, numbers.length - 1)
                .map(this::placesAfter)
                .max()
                .orElse(0);
    }

    /** The same line, where a buffer of {@code leastPlaces} or more never fills. */
    Layout withUnlimitedBuffers(int leastPlaces) {
        int[] places =
                IntStream.range(0, numbers.length - 1).map(this::placesAfter).toArray();
        return new Layout(Arrays.copyOf(rules, places.length), places, leastPlaces);
    }

    /** Rows of this layout as rows of one that lacks the places of some buffers. */
    long[] project(long[] rows, Layout smaller) {
        long[] result = new long[rows.length / machines * smaller.machines];
        for (int row = 0; row < rows.length / machines; row++) {
            for (int k = 0; k < numbers.length; k++) {
                int width = k + 1 < numbers.length ? 1 + smaller.placesAfter(k) : 1;
                System.arraycopy(
                        rows, row * machines + numbers[k], result, row * smaller.machines + smaller.numbers[k], width);
            }
        }
        return result;
    }

    public int realMachineCount() {
        return numbers.length;
    }

    public boolean isPlace(int machine) {
        return Arrays.binarySearch(numbers, machine) < 0;
    }

    /** Whether a job can ever hold a machine after its end. */
    public boolean blocks() {
        return !freesAllAt(1);
    }

    /** The share of the gaps that have a buffer of any size. */
    public double bufferShare() {
        return numbers.length == 1 ? 1 : buffers / (numbers.length - 1.0);
    }
}
