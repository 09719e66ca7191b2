package dev.flowshop.cli;

import dev.flowshop.domain.BlockingRule;
import dev.flowshop.domain.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that replaces a file's rules and buffers. */
final class BlockingOption {
    @Option(
            names = "--blocking",
            split = ",",
            paramLabel = "RULE",
            description = "Wb, RSb, RCb* or RCb for each gap, instead of the file's rules and buffers. A short list"
                    + " repeats along the line.")
    private @Nullable List<BlockingRule> rules;

    /** A list that is longer than the line is cut, so that one pattern serves lines of any length. */
    List<Machine> applyTo(List<Machine> machines, Consumer<String> notes) {
        if (rules == null) {
            return machines;
        }
        if (rules.isEmpty()) {
            throw new BadInputException("--blocking names no rule. Give one such as RSb.");
        }
        int gaps = machines.size() - 1;
        List<Machine> result = new ArrayList<>(machines);
        List<String> buffered = new ArrayList<>();
        for (int k = 0; k < gaps; k++) {
            Machine machine = machines.get(k);
            if (machine.getBuffer() > 0) {
                buffered.add(machine.getId());
            }
            result.set(k, machine.withBuffer(0).withBlocking(rules.get(k % rules.size())));
        }
        if (!buffered.isEmpty()) {
            notes.accept(
                    "--blocking replaces the file's buffer after %s.".formatted(Output.named("machine", buffered)));
        }
        if (rules.size() > gaps) {
            notes.accept("The line has %s between machines, so --blocking has %s too many."
                    .formatted(Output.count(gaps, "gap"), Output.count(rules.size() - gaps, "rule")));
        }
        return result;
    }
}
