package dev.flowshop.shop;

import dev.flowshop.shop.time.FreeingEvent;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The machines of a line and their blocking rules. Each buffer place counts as a machine that takes no time and blocks:
 * a job that has ended moves up through the places as far as they are free, which is what a buffer does.
 */
public final class LineLayout {
    private final int machines;
    private final int[] freeingEvent;
    private final boolean hasUnlimitedBuffer;
    private final boolean pureBlocking;
    private final boolean nonBlocking;

    /** For each real machine, its number among all. */
    private final int[] numbers;

    private final FreeingEvent[] rules;
    private final int buffers;

    /**
     * Both arrays have an entry per pair of neighbouring real machines. Buffer places need {@link
     * FreeingEvent#NEXT_START}.
     */
    LineLayout(FreeingEvent[] freeingRules, int[] places, int unlimitedFrom) {
        rules = Arrays.copyOf(freeingRules, freeingRules.length + 1);
        rules[freeingRules.length] = FreeingEvent.OWN_END;
        numbers = new int[rules.length];
        for (int k = 0; k < freeingRules.length; k++) {
            boolean neverFull = places[k] > 0 && places[k] >= unlimitedFrom;
            rules[k] = neverFull ? FreeingEvent.OWN_END : freeingRules[k];
            numbers[k + 1] = numbers[k] + 1 + (neverFull ? 0 : places[k]);
        }
        machines = numbers[freeingRules.length] + 1;
        freeingEvent = new int[machines];
        Arrays.setAll(freeingEvent, k -> 2 * k + 2);
        for (int k = 0; k < rules.length; k++) {
            int freeing = k + rules[k].machinesAhead();
            if (rules[k] != FreeingEvent.NEXT_START) {
                freeingEvent[numbers[k]] =
                        freeing < rules.length ? 2 * numbers[freeing] + (rules[k].isAtEnd() ? 1 : 0) : 2 * machines - 1;
            }
        }
        pureBlocking = freesAllAt(2);
        nonBlocking = freesAllAt(1);
        hasUnlimitedBuffer = IntStream.range(0, freeingRules.length).anyMatch(k -> rules[k] == FreeingEvent.OWN_END);
        buffers = (int) IntStream.range(0, freeingRules.length)
                .filter(k -> rules[k] == FreeingEvent.OWN_END || places[k] > 0)
                .count();
    }

    /** A line for any number of jobs, so that every buffer can fill. */
    public static LineLayout of(FreeingEvent[] freeingRules, int[] places) {
        return new LineLayout(freeingRules, places, Integer.MAX_VALUE);
    }

    /**
     * Whether every machine but the last is freed by the event that comes this many events after the job's start on it.
     */
    private boolean freesAllAt(int eventsAfterStart) {
        return IntStream.range(0, machines - 1).allMatch(k -> freeingEvent[k] == 2 * k + eventsAfterStart);
    }

    /** Copies one value per real machine to an array with one per machine, and leaves out the buffer places. */
    public void spread(long[] values, int at, long[] row, int rowAt) {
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
    LineLayout withUnlimitedBuffers(int leastPlaces) {
        int[] places =
                IntStream.range(0, numbers.length - 1).map(this::placesAfter).toArray();
        return new LineLayout(Arrays.copyOf(rules, places.length), places, leastPlaces);
    }

    /**
     * Copies a table with one value per machine of this layout to one for a layout that lacks some of the buffer
     * places.
     */
    long[] project(long[] rows, LineLayout smaller) {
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

    /** The real machines and the buffer places. */
    public int machineCount() {
        return machines;
    }

    /**
     * For each machine, the event of a job that frees it. Event 2k is the job's start on machine k, and event 2k + 1
     * its end there. For hot loops, which must not change it.
     */
    public int[] freeingEvents() {
        return freeingEvent;
    }

    /** Whether every machine is held until the job starts on the next one. */
    public boolean isPureBlocking() {
        return pureBlocking;
    }

    /** Whether every machine is free when the job ends on it. */
    public boolean isNonBlocking() {
        return nonBlocking;
    }

    public boolean hasUnlimitedBuffer() {
        return hasUnlimitedBuffer;
    }

    /** A real machine's number among all machines. */
    public int indexOf(int realMachine) {
        return numbers[realMachine];
    }

    public int realMachineCount() {
        return numbers.length;
    }

    public boolean isBufferPlace(int machine) {
        return Arrays.binarySearch(numbers, machine) < 0;
    }

    /** The share of the pairs of neighbouring machines that have a buffer of any size between them. */
    public double bufferShare() {
        return numbers.length == 1 ? 1 : buffers / (numbers.length - 1.0);
    }
}
