import type { ReactElement } from 'react';
import { setContents } from '../../edit/layout/frames';
import { soleSelected } from '../../edit/snapshot';
import { commit } from '../../store/history';
import type { LayoutDock } from '../../store/state';
import { LatexEditor, TexSourceEditor } from '../dock/LatexEditor';
import { editor, useEditor } from '../editor';

function ContentsEditor(): ReactElement {
  const object = useEditor(soleSelected);
  const frame = object?.frame;
  if (!object || (frame?.kind !== 'static' && frame?.kind !== 'dynamic')) {
    return <p className="dock-note muted">Select a static or dynamic frame to edit its contents.</p>;
  }
  return (
    <LatexEditor
      key={object.id}
      label="Frame contents"
      placeholder="The LaTeX that this frame holds"
      value={frame.contents}
      onChange={(text, mergeKey) => commit(editor, setContents(object.id, text), mergeKey)}
    />
  );
}

interface Panel {
  readonly title: string;
  readonly content: ReactElement;
}

const panelFor = (source: Exclude<LayoutDock, 'contents'>, title: string, placeholder: string): Panel => ({
  title,
  content: <TexSourceEditor source={source} label={title} placeholder={placeholder} />,
});

/** The dock's panels for the LaTeX of a page layout. */
export const LAYOUT_PANELS: Readonly<Record<LayoutDock, Panel>> = {
  midPreamble: panelFor('midPreamble', 'Mid preamble', 'It comes after flowfram is loaded, and before the frames'),
  endPreamble: panelFor('endPreamble', 'End preamble', 'It comes after the frames'),
  documentBody: panelFor('documentBody', 'Body', 'The text that flows through the frames of an exported document'),
  contents: { title: 'Contents', content: <ContentsEditor /> },
  magicComments: panelFor(
    'magicComments',
    'Magic comments',
    'A document’s first lines, such as % !TeX program = lualatex',
  ),
};
