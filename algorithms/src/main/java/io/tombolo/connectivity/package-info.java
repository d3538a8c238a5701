/** What is connected, and what holds it together. */
@NullMarked
package io.tombolo.connectivity;

import org.jspecify.annotations.NullMarked;
