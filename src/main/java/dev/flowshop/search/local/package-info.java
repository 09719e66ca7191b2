/** Internal: may change in any release. Descents to a local optimum. */
@NullMarked
package dev.flowshop.search.local;

import org.jspecify.annotations.NullMarked;
