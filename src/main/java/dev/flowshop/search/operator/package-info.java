/** Internal: may change in any release. Changes to a sequence, shared by metaheuristics and move selectors. */
@NullMarked
package dev.flowshop.search.operator;

import org.jspecify.annotations.NullMarked;
