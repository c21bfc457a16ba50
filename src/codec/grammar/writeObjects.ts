import {
  isConstruction,
  isShape,
  type Bitmap,
  type DrawingObject,
  type Group,
  type Path,
  type Shape,
  type TextPath,
} from '../../model/objects';
import { basePath, chainOf } from '../../model/tree';
import { cannotSave } from '../fields/writer';
import { BEYOND_LIMIT, MAX_NESTING, MAX_SEGMENTS } from '../limits';
import { writePattern, writeSymmetric } from './constructions';
import { notInVersion, type Writing } from './context';
import { writeAnchors, writeGeometry } from './geometry';
import { writeMatrix } from './measures';
import { expandedSize, OBJECT_LETTERS, ROLES } from './shapes';
import { writePathStyle } from './style';
import { writeOutline, writePathText, writeTextArea, type PathText } from './text';
import { writeTrailer } from './trailer';

function writePath(writing: Writing, path: Path, text: PathText | null): void {
  if (writing.has.constructions) writing.fields.byte(text ? 1 : 0);
  if (text) writePathText(writing, text);
  else writePathStyle(writing, path);
  writeGeometry(writing, path);
  writeAnchors(writing, path.anchors);
}

function writeTextPath(writing: Writing, textPath: TextPath): void {
  const { fields, has } = writing;
  if (!has.textPaths) notInVersion(writing, 'text paths');
  if (!has.constructions) {
    if (textPath.shape.kind !== 'path') notInVersion(writing, `${ROLES[textPath.shape.kind]}s`);
    writePathText(writing, textPath);
    return writeGeometry(writing, textPath.shape);
  }
  writeOutline(writing, textPath.outline);
  writeShape(writing, textPath.shape, textPath);
  if (has.shownTextPaths) {
    fields.bool(textPath.showPath);
    writePathStyle(writing, basePath(textPath));
  }
}

/** `text` belongs to a text path further out; a file keeps it on the path at the bottom. */
function writeShape(writing: Writing, shape: Shape, text: PathText | null): void {
  writing.fields.char(OBJECT_LETTERS[shape.kind]);
  if (shape.kind === 'path') writePath(writing, shape, text);
  else if (shape.kind === 'text-path') writeTextPath(writing, shape);
  else {
    if (!writing.has.constructions) notInVersion(writing, `${ROLES[shape.kind]}s`);
    writeShape(writing, shape.shape, text);
    if (shape.kind === 'symmetric') writeSymmetric(writing, shape);
    else writePattern(writing, shape);
  }
  writeTrailer(writing, shape);
}

function checkShape(writing: Writing, shape: Shape): void {
  writing.segmentCount += expandedSize(shape);
  if (writing.segmentCount > MAX_SEGMENTS) cannotSave(BEYOND_LIMIT.segments);
  if (shape.kind === 'path') return;
  const roles = chainOf(shape)
    .filter(isConstruction)
    .map(({ kind }) => ROLES[kind]);
  const repeated = roles.find((role, i) => roles.indexOf(role) < i);
  if (repeated) cannotSave(`a ${repeated} holds another ${repeated}`);
}

function writeBitmap(writing: Writing, { filename, latexPath, latexCommand, transform }: Bitmap): void {
  const { fields } = writing;
  fields.string(filename);
  fields.bool(true);
  fields.string(latexPath);
  fields.string(latexCommand);
  writeMatrix(writing, transform);
}

function writeGroup(writing: Writing, { children }: Group, depth: number): void {
  if (depth > MAX_NESTING) cannotSave(BEYOND_LIMIT.groups);
  writing.fields.int(children.length);
  for (const child of children) writeObject(writing, child, depth + 1);
  writing.fields.newLine();
}

export function writeObject(writing: Writing, object: DrawingObject, depth = 0): void {
  writing.fields.newLine();
  if (isShape(object)) {
    checkShape(writing, object);
    return writeShape(writing, object, null);
  }
  writing.fields.char(OBJECT_LETTERS[object.kind]);
  if (object.kind === 'group') writeGroup(writing, object, depth);
  else if (object.kind === 'text') writeTextArea(writing, object);
  else writeBitmap(writing, object);
  writeTrailer(writing, object);
}
