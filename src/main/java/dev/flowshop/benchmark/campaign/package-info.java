/** Internal: may change in any release. Resumable benchmark campaigns and their reports. */
@NullMarked
package dev.flowshop.benchmark.campaign;

import org.jspecify.annotations.NullMarked;
