import type { DrawingObject } from '../model/objects';

/** Something that should have worked and did not, and that the editor has carried on without. */
export interface Fault {
  /** Completes "Could not …". */
  readonly doing: string;
  readonly error: unknown;
  readonly object?: DrawingObject;
}

let listener: ((fault: Fault) => void) | undefined;

export function onFault(listen: (fault: Fault) => void): void {
  listener = listen;
}

/** With nobody to tell the user, the error is thrown after all. */
export function reportFault(fault: Fault): void {
  if (!listener) throw fault.error;
  listener(fault);
}

/** The result of `work`, or `fallback` if it fails. */
export function despiteFault<Result>(doing: string, work: () => Result, fallback: Result): Result {
  try {
    return work();
  } catch (error) {
    reportFault({ doing, error });
    return fallback;
  }
}
