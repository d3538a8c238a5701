/** The page that shows an analysis: one file, with no script and nothing to fetch. */
@NullMarked
package io.tombolo.report;

import org.jspecify.annotations.NullMarked;
