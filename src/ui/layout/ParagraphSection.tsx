import type { ReactElement } from 'react';
import { command } from '../../commands/command';
import { shapeSnippet } from '../../export/flowfram/shapeCode';
import { widthOf } from '../../geometry/box';
import { formatIn } from '../../geometry/quantities';
import type { Shape } from '../../model/objects';
import { paragraphShape, type ParagraphShape, type ShapeCommand } from '../../scene/paragraphShape';
import { nodeOf } from '../../scene/scene';
import { contextOf } from '../../store/derived';
import { notify } from '../../store/notices';
import { Segmented, type Option } from '../controls/Choices';
import { Section } from '../controls/Section';
import { editor, useEditor } from '../editor';
import { Action, useUnit } from '../inspector/common';
import './layout.css';

const COMMANDS: readonly Option<ShapeCommand | null>[] = [
  { value: null, label: 'Off' },
  { value: 'parshape', label: '\\parshape' },
  { value: 'shapepar', label: '\\shapepar' },
];

function Code({ shape }: { shape: ParagraphShape }): ReactElement {
  const [code, unit] = [shapeSnippet(shape), useUnit()];
  const copy = command({
    label: 'Copy',
    async run() {
      await navigator.clipboard.writeText(code);
      notify(editor, { kind: 'info', text: `Copied. Paste the \\${shape.command} just before the paragraph’s text.` });
    },
  });
  return (
    <>
      <p className="caption">
        {`${shape.lines.length} lines at the normal font size, across ${formatIn(widthOf(shape.box), unit)} ${unit}.`}
      </p>
      <textarea className="shape-code" aria-label="Code of the shape" readOnly rows={5} wrap="off" value={code} />
      <Action command={copy} />
    </>
  );
}

/** The code that sets a paragraph in the selected path. The canvas shows its lines. */
export function ParagraphSection({ path }: { path: Shape }): ReactElement {
  const [chosen, shape] = useEditor((state) => {
    const { shapePreview, picture } = state;
    const node = nodeOf(path, contextOf(state));
    return [shapePreview, shapePreview && paragraphShape(node, shapePreview, picture.tex.normalSize)] as const;
  });
  return (
    <Section title="Shaped paragraph">
      <Segmented
        label="Command for the shape"
        value={chosen}
        options={COMMANDS}
        onChange={(shapePreview) => editor.setState({ shapePreview })}
      />
      {shape && ('problem' in shape ? <p className="problem">{shape.problem}</p> : <Code shape={shape} />)}
    </Section>
  );
}
