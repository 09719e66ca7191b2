package dev.flowshop.check;

import dev.flowshop.domain.Machine;
import java.math.BigDecimal;
import java.util.List;

/**
 * The machines to judge by.
 *
 * @param ownRules whether they have the rules under which the document computed its figures
 */
record Line(List<Machine> machines, boolean ownRules) {
    int size() {
        return machines.size();
    }

    Machine machine(int index) {
        return machines.get(index);
    }

    BigDecimal setup(int machine, Route previous, Route next) {
        return machine(machine).getSetup(previous.job().getFamily(), next.job().getFamily());
    }
}
