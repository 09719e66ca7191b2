package dev.flowshop.search.auto;

import dev.flowshop.kernel.Sequence;
import dev.flowshop.search.beam.Beam;
import dev.flowshop.search.beam.Guide;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the guides that suit a shop, by successive halving over narrow passes. Guides learn their prices from the same
 * passes. The race runs in instalments, so that wider passes need not wait for its end.
 */
final class Race {
    private static final int PASSES_PER_HEAT = 8;
    private static final int HEATS = 7;
    private static final int FINALISTS = 2;
    private static final int NARROWEST = 10;
    /** The weight of earlier heats, whose passes had learned less. */
    private static final double MEMORY = 0.3;

    private final Beam beam;
    private final Sequence work;
    private final List<Runner> runners = new ArrayList<>();

    private int running;
    private int heat;
    private int pass;
    private long credit;

    private static final class Runner {
        final Guide guide;
        double costs;

        Runner(Guide guide) {
            this.guide = guide;
        }
    }

    Race(List<Guide> guides, Beam beam, Sequence work) {
        this.beam = beam;
        this.work = work;
        guides.forEach(guide -> runners.add(new Runner(guide)));
        running = runners.size();
    }

    /** The guides take turns, the best first. */
    Guide finalist(int turn) {
        return runners.get(turn % Math.min(FINALISTS, runners.size())).guide;
    }

    /** Goes on for a little longer than one pass of this width takes. */
    void advance(long width) {
        credit += width + width / 2 - 4;
        while (heat < HEATS && credit > 0) {
            Runner runner = runners.get(pass % running);
            // Widths vary, so that a guide that learns nothing still gives several results.
            int passWidth = NARROWEST + pass / running + heat;
            credit -= passWidth;
            if (beam.run(runner.guide, passWidth, work)) {
                runner.guide.learn(work.toArray());
                runner.costs += work.cost();
            } else {
                runner.costs = Double.POSITIVE_INFINITY;
            }
            if (++pass == running * PASSES_PER_HEAT) {
                endHeat();
            }
        }
    }

    private void endHeat() {
        runners.subList(0, running).sort(Comparator.comparingDouble(runner -> runner.costs));
        runners.forEach(runner -> runner.costs *= MEMORY);
        running = Math.min(running, Math.max(FINALISTS, (running + 1) / 2));
        pass = 0;
        heat++;
    }
}
