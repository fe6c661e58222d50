import { ConfigError } from '../config/error.js';

/** A source that cannot be used. The message starts with its file and, if it is known, the place. */
export class ElementsError extends ConfigError {
  constructor(file: string, fault: string, place?: { line: number; column?: number }) {
    super(`${[file, place?.line, place?.column].filter(Boolean).join(':')}: ${fault}`);
  }
}
