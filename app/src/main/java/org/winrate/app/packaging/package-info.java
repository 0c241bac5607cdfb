/** A step of the build, which rewrites the executable jar so that it starts sooner. It is not itself in that jar. */
@NullMarked
package org.winrate.app.packaging;

import org.jspecify.annotations.NullMarked;
