/** Every option, typed and defined once, for flags, YAML files and {@code -D}. */
@NullMarked
package io.tombolo.config;

import org.jspecify.annotations.NullMarked;
