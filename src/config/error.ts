/** A config that cannot be used. The message starts with its file. */
export class ConfigError extends Error {}
