import { asPlainPath } from '../edit/diagram/connect';
import { isShape } from '../model/objects';
import { basePath, letteringOf } from '../model/tree';
import { command, type Command } from './command';
import { all, some } from './conditions';
import { replacing, replacingEach } from './replacing';

const outlines = (): Promise<typeof import('../edit/paths/outlines')> => import('../edit/paths/outlines');

const combining = (
  label: string,
  operation: 'union' | 'intersect' | 'subtract' | 'exclude',
  keys: string,
): Command => ({
  label,
  keys: [keys],
  enabled: all(isShape, 2),
  run: replacing(async (objects) => {
    const combined = await (await outlines()).combine(objects.filter(isShape), operation);
    if (!combined) throw new Error('Nothing would be left of these shapes.');
    return [[asPlainPath(combined)]];
  }),
});

export const union = combining('Union', 'union', 'Alt+Shift+U');
export const intersect = combining('Intersect', 'intersect', 'Alt+Shift+I');
export const subtract = combining('Subtract', 'subtract', 'Alt+Shift+S');
export const exclude = combining('Exclusive or', 'exclude', 'Alt+Shift+X');

export const strokeToPath = command({
  label: 'Convert stroke to path',
  enabled: some((object) => isShape(object) && !letteringOf(object) && basePath(object).line.kind !== 'none'),
  run: replacingEach(async (object, context) =>
    isShape(object) && !letteringOf(object) ? (await outlines()).strokeToPath(asPlainPath(object), context) : null,
  ),
});

export const textToPath = command({
  label: 'Convert text to path',
  enabled: some((object) => letteringOf(object) !== undefined),
  run: replacingEach(async (object, context) =>
    letteringOf(object) ? (await outlines()).textToPath(object, context) : null,
  ),
});
