/** Gives a script of SQL its cluster, its topics and its state folder. Only the launcher has the classes that these need. */
@NullMarked
package io.tombolo.stream.script;

import org.jspecify.annotations.NullMarked;
