/** How a command is declared, and the parameters that several commands share. */
@NullMarked
package org.winrate.app.command;

import org.jspecify.annotations.NullMarked;
