package dev.flowshop.search.auto;

import java.util.concurrent.atomic.AtomicLong;

/** One search's claim on the heap. All beams of a JVM together stay within a third of what was free. */
final class BeamMemory implements AutoCloseable {
    private static final AtomicLong CLAIMED = new AtomicLong();

    private final long ownLimit;
    private final long sharedLimit;
    private long claim;

    BeamMemory(long ownLimit) {
        this(ownLimit, freeHeap() / 3);
    }

    BeamMemory(long ownLimit, long sharedLimit) {
        this.ownLimit = ownLimit;
        this.sharedLimit = sharedLimit;
    }

    private static long freeHeap() {
        Runtime runtime = Runtime.getRuntime();
        long used = runtime.totalMemory() - runtime.freeMemory();
        return runtime.maxMemory() - Math.max(0, used - CLAIMED.get());
    }

    /** Replaces the claim with one for this width, halved until it fits, and returns that width. It is at least 1. */
    int claimWidth(int wanted, long bytesPerWidth) {
        synchronized (CLAIMED) {
            close();
            long room = Math.min(ownLimit, sharedLimit - CLAIMED.get());
            int width = wanted;
            while (width > 1 && width * bytesPerWidth > room) {
                width /= 2;
            }
            claim = width * bytesPerWidth;
            CLAIMED.addAndGet(claim);
            return width;
        }
    }

    @Override
    public void close() {
        CLAIMED.addAndGet(-claim);
        claim = 0;
    }
}
