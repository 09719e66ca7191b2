package dev.flowshop.shop.station;

import java.util.Arrays;

/** A binary heap of events, by time and then by the position of their jobs. */
final class EventQueue {
    private long[] times = {};

    /** The position in the upper half, and the event in the lower. */
    private long[] events = {};

    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** The event is any number from 0. */
    void add(long time, int position, int event) {
        int at = size++;
        ensureCapacity();
        long entry = (long) position << Integer.SIZE | event;
        while (at > 0 && !precedes((at - 1) >> 1, time, entry)) {
            times[at] = times[(at - 1) >> 1];
            events[at] = events[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        times[at] = time;
        events[at] = entry;
    }

    int removeFirst() {
        int first = (int) events[0];
        long time = times[--size];
        long entry = events[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && precedes(child + 1, times[child], events[child]) ? 1 : 0;
            if (!precedes(child, time, entry)) {
                break;
            }
            times[at] = times[child];
            events[at] = events[child];
            at = child;
        }
        times[at] = time;
        events[at] = entry;
        return first;
    }

    private boolean precedes(int at, long time, long entry) {
        return times[at] < time || (times[at] == time && events[at] < entry);
    }

    void copyFrom(EventQueue other) {
        size = other.size;
        ensureCapacity();
        System.arraycopy(other.times, 0, times, 0, size);
        System.arraycopy(other.events, 0, events, 0, size);
    }

    private void ensureCapacity() {
        if (size > times.length) {
            times = Arrays.copyOf(times, 2 * size);
            events = Arrays.copyOf(events, 2 * size);
        }
    }
}
