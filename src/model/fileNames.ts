/** The last part of a path, whichever system's separators it has. */
export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const withoutExtension = (name: string): string => name.replace(/(?<=.)\.[^./\\]*$/, '');

export const withExtension = (name: string, extension: string): string => `${withoutExtension(name)}.${extension}`;
