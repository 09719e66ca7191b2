/** Public API: jobs, machines, the planning solution and its timetable. */
@NullMarked
package dev.flowshop.domain;

import org.jspecify.annotations.NullMarked;
