/** Internal: may change in any release. Annealing and beam search for lines with stations, and for several lines. */
@NullMarked
package dev.flowshop.search.plant;

import org.jspecify.annotations.NullMarked;
