import { distance } from '../../../geometry/point';
import type { Diagram } from '../../../model/diagram';
import type { ObjectId } from '../../../model/objects';
import { tiesOf } from '../../../model/ties';
import { terminalOf } from '../../../scene/terminals';
import type { SceneNode, TextPrimitive } from '../../../scene/types';
import { textStatements } from '../nodes';
import type { Writing } from '../writing';
import { TOLERANCE, type NamedNode } from './borders';
import { connectorStatement } from './connectors';
import { framedShape, shapeNode, textNode, type Written } from './namedNodes';

export type DiagramPart = Omit<Written, 'node'>;

/** Writes the objects that are tied to others, in their stacking order, so that only nodes that exist are named. */
export class DiagramWriter {
  private readonly nodes = new Map<ObjectId, NamedNode>();
  private readonly targets = new Set<ObjectId>();

  constructor(
    private readonly diagram: Diagram,
    private readonly writing: Writing,
  ) {
    for (const { from, to } of diagram.connectors.values()) {
      for (const end of [from, to]) if (end) this.targets.add(end.target.id);
    }
  }

  /** The code for one of a group's members, and the labels right above it. Null if it is written like any object. */
  write(members: readonly SceneNode[], index: number): DiagramPart | null {
    const member = members[index]!;
    const { object, primitives } = member;
    const [primitive] = primitives;
    // TikZ's own lengths, such as that of a loop, do not shrink with a drawing that is too large for TeX.
    if (!primitive || primitives.length > 1 || this.writing.space.scale !== 1) return null;

    const connector = this.diagram.connectors.get(object.id);
    if (connector && primitive.kind === 'shape') {
      const labels = this.labelsAbove(members, index);
      const written = connectorStatement(connector, primitive, labels, this.nodes, this.writing);
      return written && { statements: [written.statement], labelCount: written.labelCount };
    }
    const tie = this.diagram.labels.get(object.id);
    if (tie && primitive.kind === 'text') return this.labelOnNode(primitive, this.nodes.get(tie.host.id));

    if (!this.targets.has(object.id) && !this.diagram.labelsOn.has(object.id)) return null;
    const written = this.asNode(member, this.labelsAbove(members, index)[0]);
    if (written) this.nodes.set(object.id, written.node);
    return written;
  }

  private asNode(member: SceneNode, label: TextPrimitive | undefined): Written | null {
    const { object, primitives } = member;
    const [primitive, name] = [primitives[0]!, tiesOf(object).name!];
    if (primitive.kind === 'text') return textNode(name, primitive, this.writing);
    if (primitive.kind !== 'shape' || object.kind !== 'path') return null;
    const drawn = shapeNode(name, primitive, label, this.writing);
    if (drawn || !this.targets.has(object.id)) return drawn;
    const terminal = terminalOf(member);
    return terminal && framedShape(name, primitive, terminal, this.writing);
  }

  /** A label that its node could not hold still moves with it. */
  private labelOnNode(text: TextPrimitive, node: NamedNode | undefined): DiagramPart | null {
    if (!node || !text.pin || distance(text.pin.anchor, node.centre) > TOLERANCE) return null;
    return { statements: textStatements(text, this.writing, `(${node.name})`), labelCount: 0 };
  }

  /** An object's own labels that follow it directly. Any other would change places with what lies between. */
  private labelsAbove(members: readonly SceneNode[], index: number): TextPrimitive[] {
    const labels: TextPrimitive[] = [];
    for (;;) {
      const next = members[index + 1 + labels.length];
      const [text] = next?.primitives ?? [];
      const host = next && this.diagram.labels.get(next.object.id)?.host;
      if (text?.kind !== 'text' || host?.id !== members[index]!.object.id) return labels;
      labels.push(text);
    }
  }
}
