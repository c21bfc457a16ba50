import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FormatError } from '../../src/codec/errors';
import { inUnits } from '../../src/codec/grammar/measures';
import { readDrawing } from '../../src/codec/read';
import { writeDrawing } from '../../src/codec/write';
import { BP_PER_UNIT, UNITS } from '../../src/geometry/units';
import { anyPicture } from '../support/arbitraries';
import { differences, ENCODINGS, readAjr, reopen, writeAjr } from '../support/drawings';
import { corpusPath, lacks } from '../support/needs';

const runs = (numRuns: number) => ({ seed: 1, numRuns });

describe.each(ENCODINGS)('%s', (encoding) => {
  const format = { encoding, version: '2.2' } as const;

  it('gives back any picture', () => {
    fc.assert(
      fc.property(anyPicture, (picture) => {
        expect(differences(reopen(picture, format), picture)).toEqual([]);
      }),
      runs(200),
    );
  });

  it('gives the same bytes when saved again', () => {
    fc.assert(
      fc.property(anyPicture, (picture) => {
        expect(Buffer.compare(writeDrawing(reopen(picture, format), format), writeDrawing(picture, format))).toBe(0);
      }),
      runs(200),
    );
  });
});

describe('numbers', () => {
  it('reads every spelling of a double as JavaScript does', () => {
    const spelled = fc
      .tuple(fc.double({ min: -1e20, max: 1e20, noNaN: true }), fc.integer({ min: 1, max: 20 }))
      .chain(([x, digits]) => fc.constantFrom(String(x), x.toPrecision(digits), x.toFixed(digits), x.toExponential()));
    fc.assert(
      fc.property(spelled, (word) => {
        const { origin } = readAjr(`AJR 2.1 3 ${word} 0 0 10 0 0 0 0 0 0 0 G 0 0 0 0`).picture;
        expect(origin.x).toBe(Number(word));
      }),
      runs(2000),
    );
  });

  it('gives back a number of up to 15 digits exactly, in any storage unit', () => {
    const decimal = fc.double({ min: 1e-6, max: 1e6, noNaN: true }).map((x) => Number(x.toPrecision(15)));
    fc.assert(
      fc.property(decimal, fc.constantFrom(...UNITS), (x, unit) => {
        expect(inUnits(x * BP_PER_UNIT[unit], BP_PER_UNIT[unit])).toBe(x);
      }),
      runs(5000),
    );
  });

  it('keeps the spelling of a file in centimetres', () => {
    const file = `AJR 1.8
2 0 10 0 0 0
G 1
P 0 R 0.1 0.2 0.3 1 T 0.4 0 2 0.3 0.7 0.1 0 1 0 0 0 0 O 1 0.3 2.7 L 11.9 0.07 -1 0 0
0 0
`;
    expect(writeAjr(readAjr(file).picture, '1.8')).toBe(file);
  });
});

describe('mangled input', () => {
  /** What opens must also save, and what does not must be refused by the codec itself. */
  function openAndSave(bytes: Uint8Array) {
    let opened;
    try {
      opened = readDrawing(bytes, { name: 'mangled' });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      expect(error.message).toMatch(/^mangled:.*\.$/);
      return;
    }
    expect(() => reopen(opened.picture, { ...opened.format, version: '2.2' })).not.toThrow();
  }

  it('gives only FormatError when bytes are changed, added or cut off', () => {
    const splice = fc.tuple(fc.nat(), fc.nat(3), fc.uint8Array({ maxLength: 3 }), fc.boolean());
    fc.assert(
      fc.property(
        anyPicture,
        fc.constantFrom(...ENCODINGS),
        fc.array(splice, { minLength: 10 }),
        (picture, encoding, splices) => {
          const bytes = [...writeDrawing(picture, { encoding, version: '2.2' })];
          for (const [place, count, inserted, isCut] of splices) {
            const at = place % bytes.length;
            openAndSave(Uint8Array.from(isCut ? bytes.slice(0, at) : bytes.toSpliced(at, count, ...inserted)));
          }
        },
      ),
      runs(150),
    );
  });

  it('gives only FormatError when words are replaced', () => {
    const word = fc.constantFrom(
      ...'-1 0 1 127 2147483647 1e29 1e999 NaN -Infinity 1,5 G P X S R é 1.6 1.7'.split(' '),
    );
    fc.assert(
      fc.property(anyPicture, fc.array(fc.tuple(fc.nat(), word), { minLength: 10 }), (picture, swaps) => {
        const words = writeAjr(picture).split(' ');
        for (const [place, other] of swaps) {
          openAndSave(new TextEncoder().encode(words.with(place % words.length, other).join(' ')));
        }
      }),
      runs(150),
    );
  });
});

it.skipIf(lacks('the corpus survives saving', 'corpus'))('the corpus survives saving', () => {
  const files = ['real', 'made', 'versions'].flatMap((part) =>
    readdirSync(corpusPath(part), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.[aj][jd]r$/.test(name))
      .map((name) => corpusPath(part, name)),
  );
  expect(files.length).toBeGreaterThan(300);
  for (const name of files) {
    const bytes = readFileSync(name);
    const { picture, format, warnings } = readDrawing(bytes, { name });
    expect(warnings).toEqual([]);
    for (const encoding of ENCODINGS) {
      expect(differences(reopen(picture, { ...format, encoding }), picture), name).toEqual([]);
    }
  }
});
