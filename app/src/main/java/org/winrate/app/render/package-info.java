/** Gives a report a format. Whatever came from a user stays text in each of them. */
@NullMarked
package org.winrate.app.render;

import org.jspecify.annotations.NullMarked;
