package io.parley.gateway.route;

/** An operation, and its path with the parameters filled in. */
public record Route(Operation operation, String path) {}
