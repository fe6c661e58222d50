import { IdlError } from '../src/idl/error.js';

/** A fault in the inputs. It is printed without a stack, since the fix is not in the code. */
export class SpecError extends Error {}

export function stop(message: string): never {
  throw new SpecError(message);
}

/** Runs a step, and says where it was if an input stops it. */
export function at<T>(place: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof SpecError || error instanceof IdlError) stop(`${place}: ${error.message}`);
    throw error;
  }
}

/** Runs a step whose faults in the IDL already say where they are. */
export function withIdl<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof IdlError) stop(error.message);
    throw error;
  }
}

/** Stops at a field that codegen has no reading for, so that none is dropped silently. */
export function expectKeys(value: object, known: readonly string[]): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown) stop(`the field "${unknown}" is not understood`);
}
