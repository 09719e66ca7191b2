/**
 * Internal: may change in any release. The timing recurrence, cached sequences and neighbourhood scans, on primitive
 * arrays. Jobs are the numbers 0 to n - 1, and a <em>row</em> holds the time at which each machine is free again.
 */
@NullMarked
package dev.flowshop.kernel;

import org.jspecify.annotations.NullMarked;
