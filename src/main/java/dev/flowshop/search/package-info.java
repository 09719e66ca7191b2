/** Internal: may change in any release. What every algorithm shares. */
@NullMarked
package dev.flowshop.search;

import org.jspecify.annotations.NullMarked;
