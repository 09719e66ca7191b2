/** Internal: may change in any release. Beam search and its guides. */
@NullMarked
package dev.flowshop.search.beam;

import org.jspecify.annotations.NullMarked;
