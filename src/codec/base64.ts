/** Few enough to be the arguments of one call. */
const BYTES_AT_A_TIME = 8192;

/** One character a byte. */
export function toByteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_A_TIME) {
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_A_TIME));
  }
  return text;
}

export const toBase64 = (bytes: Uint8Array): string => btoa(toByteString(bytes));

const LINE_LENGTH = 76;

export const toBase64Lines = (bytes: Uint8Array): string[] =>
  toBase64(bytes).match(new RegExp(`.{1,${LINE_LENGTH}}`, 'g')) ?? [];

/** White space is passed over. Null if the text is not base 64. */
export function fromBase64(text: string): Uint8Array | null {
  let decoded: string;
  try {
    decoded = atob(text);
  } catch {
    return null;
  }
  const bytes = new Uint8Array(decoded.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = decoded.charCodeAt(i);
  return bytes;
}
