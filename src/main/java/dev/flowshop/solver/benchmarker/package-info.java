/** Internal: may change in any release. All use of the Benchmarker's internals. */
@NullMarked
package dev.flowshop.solver.benchmarker;

import org.jspecify.annotations.NullMarked;
