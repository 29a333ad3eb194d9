package io.parley.access;

/** The app through which a call is made. */
public record Source(String clientId, String name, String link) {}
