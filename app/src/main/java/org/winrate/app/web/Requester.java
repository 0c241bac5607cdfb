package org.winrate.app.web;

/** Whoever is waiting for the reply to a request. */
interface Requester {
    /** Returns the id of the open page that sent the request. */
    String page();

    /** Returns whether anyone is still waiting. It may take a second call to notice that they have gone. */
    boolean isStillWaiting();
}
