// The annotation by which a stored message is known for one from the outbox, without the reply to its send.
import type { Annotation, Message } from "../api/types";
import { annotationOf } from "./channels";

const NONCE = "io.parley.web.nonce";

export const nonceAnnotation = (id: string): Annotation => ({ type: NONCE, value: { id } });

export const hasNonce = (message: Message, nonce: string) => annotationOf(message, NONCE)?.id === nonce;
