/**
 * Internal: may change in any release. Lines on which jobs can overtake, since they have parallel stations or jobs that
 * skip a machine, and the dispatch rule that turns a sequence into their times.
 */
@NullMarked
package dev.flowshop.shop.station;

import org.jspecify.annotations.NullMarked;
