/** Internal: may change in any release. Heuristics that build one sequence. */
@NullMarked
package dev.flowshop.search.construction;

import org.jspecify.annotations.NullMarked;
