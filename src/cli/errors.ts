import { getSystemErrorMap } from 'node:util';

/** Clean; findings; a wrong call or an unreadable file. The highest that applies counts. */
export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** The command was called wrongly, so nothing is done. */
export class UsageError extends Error {}

/** One file cannot be handled. The rest still are. */
export class FileError extends Error {
  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** A failure as a line that starts with the file and, if it is known, the place. */
export function describeFailure(file: string, error: unknown): string {
  const place = error instanceof FileError ? error.place : undefined;
  return `${place ? `${file}:${place.line}:${place.column}` : file}: ${causeOf(error)}`;
}

/** For a system error, its plain words without the call and the path. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
}
