import { expect } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { readDrawing } from '../../../src/codec/read';
import { writeDrawing } from '../../../src/codec/write';
import { openFile } from '../../../src/import/open';
import { descendants } from '../../../src/model/tree';
import { DEFAULT_FORMAT } from '../../../src/model/version';

/** A page on which a user unit is 1 bp. */
export const page = (content: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="200pt" height="150pt" viewBox="0 0 200 150">${content}</svg>`;

/** Imports the SVG, and checks that the result saves and reads back. */
export async function imported(svg: string | Uint8Array) {
  const opened = await openFile(Buffer.from(svg), { name: 'in.svg', typesetter: createNodeHost().typesetter });
  const again = readDrawing(writeDrawing(opened.picture, DEFAULT_FORMAT), { name: 'saved' });
  const objects = [...descendants(opened.picture.root)];
  expect([...descendants(again.picture.root)].map(({ kind }) => kind)).toEqual(objects.map(({ kind }) => kind));
  return {
    ...opened,
    objects,
    paths: objects.filter((object) => object.kind === 'path'),
    labels: objects.filter((object) => object.kind === 'text'),
  };
}
