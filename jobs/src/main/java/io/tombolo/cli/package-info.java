/** The command line: from arguments to a command, and from its failure to a message and an exit status. */
@NullMarked
package io.tombolo.cli;

import org.jspecify.annotations.NullMarked;
