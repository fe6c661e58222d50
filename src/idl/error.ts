/** A fault in WebIDL that was given. The message starts with the file, where there is one. */
export class IdlError extends Error {}
