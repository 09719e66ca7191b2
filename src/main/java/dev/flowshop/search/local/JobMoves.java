package dev.flowshop.search.local;

import dev.flowshop.kernel.Scanner;
import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.Search;

/** The best move of one job, made only if it lowers the cost. Each method tells whether it did. */
final class JobMoves {
    private final Search search;
    private final Scanner scanner;
    private final int[] single = new int[1];

    JobMoves(Search search) {
        this.search = search;
        scanner = search.scanner();
    }

    boolean reinsert(Sequence sequence, int job) {
        int from = sequence.positionOf(job);
        int to = scanner.bestReinsertion(sequence, from, 1, sequence.cost());
        if (to == Scanner.NONE) {
            return false;
        }
        single[0] = job;
        sequence.remove(from, 1);
        sequence.insert(to, single, 1);
        search.offer(sequence);
        return true;
    }

    boolean swapWithAny(Sequence sequence, int job) {
        return swap(sequence, sequence.positionOf(job), 0);
    }

    boolean swapWithLater(Sequence sequence, int job) {
        int position = sequence.positionOf(job);
        return swap(sequence, position, position + 1);
    }

    private boolean swap(Sequence sequence, int position, int firstPartner) {
        int partner = scanner.bestSwap(sequence, position, firstPartner, sequence.cost());
        if (partner == Scanner.NONE) {
            return false;
        }
        sequence.swap(position, partner);
        search.offer(sequence);
        return true;
    }
}
