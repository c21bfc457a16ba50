/** Versions of the file format, oldest first. They all have one digit on each side, so they compare as text. */
export const VERSIONS = [
  '1.0',
  '1.1',
  '1.2',
  '1.3',
  '1.4',
  '1.5',
  '1.6',
  '1.7',
  '1.8',
  '1.9',
  '2.0',
  '2.1',
  '2.2',
] as const;
export type Version = (typeof VERSIONS)[number];

export const LATEST_VERSION: Version = '2.2';

export const isVersion = (text: string): text is Version => (VERSIONS as readonly string[]).includes(text);

/** AJR is text and JDR is binary; they hold the same fields. */
export type Encoding = 'ajr' | 'jdr';

export interface FileFormat {
  readonly encoding: Encoding;
  readonly version: Version;
}

export const DEFAULT_FORMAT: FileFormat = { encoding: 'ajr', version: LATEST_VERSION };
