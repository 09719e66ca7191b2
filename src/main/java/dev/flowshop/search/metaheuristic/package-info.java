/** Internal: may change in any release. Searches that run until they are stopped. */
@NullMarked
package dev.flowshop.search.metaheuristic;

import org.jspecify.annotations.NullMarked;
