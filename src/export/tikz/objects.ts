import type { Diagram } from '../../model/diagram';
import { isShape, type ObjectId } from '../../model/objects';
import type { Primitive, SceneNode } from '../../scene/types';
import { DiagramWriter } from './diagram/diagram';
import { imageStatement, textStatements } from './nodes';
import { copiesStatements, loopedPath } from './patterns';
import { clipStatement, shapeStatements, type PathWriter } from './shapes';
import { beginScope, END_SCOPE, type Statement } from './statement';
import type { Writing } from './writing';

/** The statements of a picture's objects, in order. */
export interface Body {
  readonly statements: Statement[];
  /** Each object's first statement, and the one after its last. */
  readonly spans: Map<ObjectId, readonly [number, number]>;
}

/** Each scope takes some of TeX's 255 levels of grouping, and one of the 28 that PDF promises. */
const DEEPEST_SCOPE = 12;

function primitiveStatements(primitive: Primitive, writing: Writing, writePath?: PathWriter): Statement[] {
  switch (primitive.kind) {
    case 'shape':
      return shapeStatements(primitive, writing, writePath);
    case 'text':
      return textStatements(primitive, writing);
    case 'image':
      return [imageStatement(primitive, writing)];
    case 'clip':
      return [clipStatement(primitive, writing)];
    case 'copies': {
      const original = primitive.primitives.flatMap((part) => primitiveStatements(part, { ...writing, inCopy: true }));
      return original.length > 0 ? copiesStatements(primitive, original, writing.space) : [];
    }
  }
}

/** All that an object other than a group becomes. */
function leafStatements({ object, primitives }: SceneNode, writing: Writing): Statement[] {
  const writePath = isShape(object) ? loopedPath(object, writing.space) : undefined;
  return primitives.flatMap((primitive) => primitiveStatements(primitive, writing, writePath));
}

/** A scope would end the clips inside it, so such a group gets none. */
function findClipHolders(node: SceneNode, holders: Set<SceneNode>): boolean {
  const holds = node.children.filter((child) => findClipHolders(child, holders)).length > 0;
  if (holds) holders.add(node);
  return holds || node.primitives[0]?.kind === 'clip';
}

function described(statements: readonly Statement[], description: string): readonly Statement[] {
  const [first, ...rest] = statements;
  if (!description) return statements;
  return first?.command
    ? [{ ...first, comment: description }, ...rest]
    : [{ command: '', comment: description }, ...statements];
}

export function bodyOf(root: SceneNode, diagram: Diagram, writing: Writing): Body {
  const diagramWriter = new DiagramWriter(diagram, writing);
  const body: Body = { statements: [], spans: new Map() };
  const clipHolders = new Set<SceneNode>();
  findClipHolders(root, clipHolders);

  const add = (statements: readonly Statement[], depth: number): void => {
    for (const one of statements) body.statements.push(depth > 0 ? { ...one, depth: (one.depth ?? 0) + depth } : one);
  };
  const visit = (node: SceneNode, depth: number): void => {
    const { id, description } = node.object;
    const first = body.statements.length;
    const isScope = node.children.length > 0 && depth < DEEPEST_SCOPE && !clipHolders.has(node);
    add(described(isScope ? [beginScope()] : leafStatements(node, writing), description), depth);
    visitMembers(node.children, depth + Number(isScope));
    if (isScope) add([END_SCOPE], depth);
    body.spans.set(id, [first, body.statements.length]);
  };
  const visitMembers = (members: readonly SceneNode[], depth: number): void => {
    for (let i = 0; i < members.length; i++) {
      const part = diagramWriter.write(members, i);
      if (!part) {
        visit(members[i]!, depth);
        continue;
      }
      const objects = members.slice(i, i + 1 + part.labelCount).map(({ object }) => object);
      const descriptions = objects.map(({ description }) => description).filter(Boolean);
      const first = body.statements.length;
      add(described(part.statements, descriptions.join('\n')), depth);
      for (const { id } of objects) body.spans.set(id, [first, body.statements.length]);
      i += part.labelCount;
    }
  };
  visitMembers(root.children, 0);
  return body;
}
