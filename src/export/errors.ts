/** The drawing cannot be exported as asked. The message says why, and what would work. */
export class ExportError extends Error {
  override readonly name = 'ExportError';
}
