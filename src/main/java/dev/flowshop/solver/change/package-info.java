/** Internal: may change in any release. The edits of a schedule behind the live changes. */
@NullMarked
package dev.flowshop.solver.change;

import org.jspecify.annotations.NullMarked;
