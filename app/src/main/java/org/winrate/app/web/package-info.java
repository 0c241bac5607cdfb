/** The local page: a thin front over the same analyses as the command line. Its routes are private to the page. */
@NullMarked
package org.winrate.app.web;

import org.jspecify.annotations.NullMarked;
