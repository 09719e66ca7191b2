/** Internal: may change in any release. The default search, which shares its time among beams and local search. */
@NullMarked
package dev.flowshop.search.auto;

import org.jspecify.annotations.NullMarked;
