import { describe, expect, it } from 'vitest';
import { FormatError } from '../../src/codec/errors';
import { MAX_FILE_BYTES, MAX_NESTING, MAX_SEGMENTS } from '../../src/codec/limits';
import { readDrawing } from '../../src/codec/read';
import { writeDrawing } from '../../src/codec/write';
import { readAjr } from '../support/drawings';
import { BLACK, fileWith, labelFile, LINE, PATH_TEXT, preambleFile, STYLE } from './samples';

const path = (geometry = LINE, style = STYLE) => fileWith('1.3', `P ${style} ${geometry} 0 0`);
const WRAPPED = `P 0 ${STYLE} ${LINE} 0 0`;

describe('a bad AJR file', () => {
  // prettier-ignore
  it.each([
    ['', '1:1: expected a drawing, which starts with AJR or JDR, found an empty file'],
    ['<!DOCTYPE html>\n<p>', '1:1: expected a drawing, which starts with AJR or JDR, found "<!DOCTYPE html>"'],
    ['AJR 2', '1:5: expected a version from 1.0 to 2.2, found "2"'],
    ['AJR 3.0', '1:5: expected a version from 1.0 to 2.2, found "3.0": the file is newer than this release of Ajar'],
    [preambleFile('x', 'Klingon'), '1:9: expected a known character set, such as UTF-8, found "Klingon"'],
    ['AJR 1.3\r\n0\r\nG', '3:2: expected the number of objects in a group, found the end of the file'],
    ['AJR 1.3\r0\rP', '3:1: expected G, the group that holds the picture, found "P"'],
    ['AJR 1.3 0 G 1.0', '1:13: expected the number of objects in a group, found "1.0": it must be a whole number'],
    ['AJR 1.3 0 G 2147483648', '1:13: expected the number of objects in a group, found "2147483648": it is out of range'],
    ['AJR 1.3 0 G 2000000000 0 0', '1:13: expected the number of objects in a group, found "2000000000": the rest of the file is too short for so many'],
    ['AJR 1.3 0 G 0 2 0', '1:15: expected whether an object has a frame (0 or 1), found "2"'],
    ['AJR 1.3 2 73 G 0 0 0', '1:11: expected a paper size (0 to 72), found "73"'],
    [fileWith('1.3', 'Q'), '3:1: expected an object (G, P, T, I, X, S, R, C or L), found "Q"'],
    [fileWith('1.3', '\u00a0P'), '3:1: expected an object (G, P, T, I, X, S, R, C or L), found "<U+00A0>P"'],
    [path('O 1 10 10 L 90,5 50'), '3:43: expected an x coordinate, found "90,5": write a decimal point, not a decimal comma'],
    [path('O 1 10 10 L 0x10 50'), '3:43: expected an x coordinate, found "0x10"'],
    [path('O 1 10 10 L 1e40 50'), '3:43: expected an x coordinate, found "1e40": numbers are limited to 1e+30'],
    [path('O 0 10 10'), '3:33: expected the number of segments (1 or more), found "0"'],
    [path(LINE, 'R 255 0 0 1'), '3:5: expected a colour component (0 to 1), found "255"'],
    [path(LINE, 'G G'), '3:5: expected a colour of a gradient (T, R, C, Y or S), found "G"'],
    [path(LINE, 'T T -1'), '3:7: expected a line width, found "-1": it is too small'],
    [path(LINE, 'T T 1 0 3'), '3:11: expected a cap style (0 to 2), found "3"'],
    [path(LINE, 'T T 1 0 0 1 0 22'), '3:17: expected a start marker, found "22": that marker needs version 1.4'],
    [path(LINE, 'T T 1 0 0 1 0 1 5 0'), '3:21: expected the number of times a marker repeats (1 to 127), found "0"'],
    [labelFile('x').replace('5 Serif', '4 Serif'), '3:3: expected a font family of 4 characters, found "Serif": the string length is wrong'],
    [labelFile('x').replace('5 Serif', '5  Serif'), '3:3: expected a font family of 5 characters, found " Serif": the string length is wrong, or more than one space follows it'],
    [labelFile('x').replace('5 Serif', '999 Serif'), '3:3: expected a font family of 999 characters, found the end of the file: the string length is wrong, or the file is cut short'],
    [labelFile('x').replace('5 Serif', '6 Lucida Sans'), '3:12: expected a font shape, found "Sans": the string length of "Lucida" may be wrong'],
    [labelFile('x').replace('5 Serif', '7 Serif'), '3:15: expected a font weight (0 to 1), found "10": the string length of "Serif 0" may be wrong'],
    [fileWith('1.5', `S ${WRAPPED}`), '3:1: expected an object (G, P, T, I, X, S, R, C or L), found "S": a symmetric shape needs a later version of the format'],
    [fileWith('1.6', 'R G 0'), '3:3: expected a shape (P, X, S, R, C or L), found "G"'],
    [fileWith('1.6', 'R S L'), '3:5: expected a shape, found "L": a pattern cannot hold another pattern'],
    [fileWith('1.6', `X ${WRAPPED}`), '3:5: expected path style 1, which carries text, found "0"'],
    [fileWith('1.6', `P 1 ${PATH_TEXT}`), '3:3: expected path style 0, found "1"'],
    [fileWith('1.6', `C ${WRAPPED} 0 0 0 0\n0 1`), '4:1: expected a scale factor other than 0, found "0"'],
    [fileWith('1.7', `P 0 ${STYLE} ${LINE}\n3 2 -1 0 0`), '4:3: expected the number of a smooth join, in rising order, or -1 to end them, found "2"'],
  ])('%j', (file, message) => {
    expect(() => readAjr(file)).toThrow(new FormatError(`a.ajr:${message}.`));
  });

  it('names a character set that does not exist, or that does not fit', () => {
    const read = (charset: string) => readDrawing(Buffer.from(labelFile('é'), 'latin1'), { name: 'a', charset });
    expect(() => read('nope')).toThrow(new FormatError('a: there is no character set called "nope".'));
    expect(() => read('utf-8')).toThrow(new FormatError('a: expected text in UTF-8, found other bytes.'));
  });
});

describe('a bad JDR file', () => {
  const bytes = writeDrawing(readAjr(labelFile('x')).picture, { encoding: 'jdr', version: '1.3' });

  // prettier-ignore
  it.each([
    [bytes.slice(0, 21), 'byte 19: expected the number of objects in a group, found the end of the file'],
    [bytes.with(11, 0x39), 'byte 6: expected a version from 1.0 to 2.2, found "9.3": the file is newer than this release of Ajar'],
    [bytes.with(16, 7), 'byte 16: expected which settings are stored (0 to 2), found 7'],
    [bytes.with(24, 0x51), 'byte 23: expected an object (G, P, T, I, X, S, R, C or L), found "Q"'],
    [bytes.with(25, 0x7f), 'byte 25: expected a font family of 2130706437 characters, found the end of the file: the string length is wrong, or the file is cut short'],
  ])('%#', (file, message) => {
    expect(() => readDrawing(file, { name: 'a.jdr' })).toThrow(new FormatError(`a.jdr: ${message}.`));
  });
});

describe('limits', () => {
  it('refuses a file of more than 200 MB', () => {
    expect(() => readDrawing(new Uint8Array(MAX_FILE_BYTES + 1), { name: 'a' })).toThrow(
      new FormatError('a: the file is larger than the limit of 200 MB.'),
    );
  });

  it('takes groups 200 deep, and no deeper', () => {
    const nested = (depth: number) => `AJR 1.3 0 ${'G 1 '.repeat(depth)}G 0 0 0${' 0 0'.repeat(depth)}`;
    expect(readAjr(nested(MAX_NESTING)).warnings).toEqual([]);
    expect(() => readAjr(nested(MAX_NESTING + 1))).toThrow('groups are nested deeper than the limit of 200');
  });

  it('takes markers 200 deep, and no deeper', () => {
    const nested = (depth: number) => path(LINE, `${BLACK} T 1 0 0 1 0 ${'1 5 1 0 1 T 0 '.repeat(depth)}0 0 0`);
    expect(readAjr(nested(MAX_NESTING)).warnings).toEqual([]);
    expect(() => readAjr(nested(MAX_NESTING + 1))).toThrow('markers are nested deeper than the limit of 200');
  });

  it('takes 10 million segments once patterns are expanded, and no more', () => {
    const pattern = (shape: string, replicas: number) => fileWith('1.6', `R ${shape} 0 0 1 ${replicas} 0 1 0 0`);
    const withMarkers = `P 0 ${BLACK} T 1 0 0 1 0 1 5 127 0 1 T 1 0 0 0 ${LINE} 0 0`;
    const mirrored = `S ${WRAPPED} 1 0 0 0 9 0 0 0`;
    expect(readAjr(pattern(WRAPPED, MAX_SEGMENTS - 1)).warnings).toEqual([]);
    for (const file of [pattern(WRAPPED, MAX_SEGMENTS), pattern(mirrored, 5e6), pattern(withMarkers, 1e5)]) {
      expect(() => readAjr(file)).toThrow('beyond the limit of 10 million segments');
    }
  });

  it('refuses a word of more than 255 characters', () => {
    expect(() => readAjr(path(`O 1 10 10 L 0.${'1'.repeat(300)} 50`))).toThrow('expected an x coordinate');
  });
});
