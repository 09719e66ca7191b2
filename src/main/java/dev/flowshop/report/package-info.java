/** Internal: what a person reads of a schedule. Write pages and pictures through {@code FlowShopFiles}. */
@NullMarked
package dev.flowshop.report;

import org.jspecify.annotations.NullMarked;
