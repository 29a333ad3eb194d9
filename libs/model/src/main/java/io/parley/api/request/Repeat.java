package io.parley.api.request;

/** Whether a call that has been sent, and got no answer, may be sent again. */
public enum Repeat {
    /** A second copy gets the same answer and changes nothing more. */
    SAFE,
    /** It spends or makes something, such as a nonce or a marker's version. */
    NEVER
}
