import { FlipHorizontal2, Trash2, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { command } from '../../commands/command';
import { addTypeblock, editBody, editEarlyPreamble, removeTypeblock, showPage } from '../../commands/layout';
import { TOOL_COMMANDS } from '../../commands/tools';
import { changeTypeblock, mirroringShift } from '../../edit/layout/typeblock';
import { changeTex } from '../../edit/settings';
import { isPlainName } from '../../export/flowfram/baseClass';
import { heightOf, widthOf } from '../../geometry/box';
import type { Margins, Typeblock } from '../../model/frame';
import { framedObjects, labelKey, labelProblem, typeblockOf, type FramedObject } from '../../model/layout';
import { pageListProblem } from '../../model/pageList';
import { inset, paperBox, type Picture } from '../../model/picture';
import { isOnPage } from '../../scene/frames';
import { shownPage } from '../../store/layout';
import { selectAnywhere } from '../../store/selection';
import type { Pace } from '../../store/styling';
import { Checkbox, releaseKeys } from '../controls/Choices';
import { CommandButton } from '../controls/CommandButton';
import { Field } from '../controls/Field';
import { DistanceField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { editor, useEditor } from '../editor';
import { Action, edit } from '../inspector/common';
import { TOOL_ICONS } from '../shell/toolIcons';
import { MarginRows } from './MarginRows';
import { PageRow } from './PageRow';
import './layout.css';

/** A longer list would bury the rest of the panel. The object list has them all. */
const MOST_LISTED = 100;

function FrameList({ frames }: { frames: readonly FramedObject[] }): ReactElement {
  function choose({ id, frame }: FramedObject): void {
    const [page, all] = [shownPage(editor.getState()), frames.map((object) => object.frame)];
    if (page !== null && !isOnPage(frame, page, all)) showPage(editor, null);
    selectAnywhere(editor, id);
  }
  const keys = frames.map(({ frame }) => labelKey(frame));
  return (
    <ul className="frame-list" aria-label="Frames">
      {frames.slice(0, MOST_LISTED).map((object, i) => {
        const { kind, label, pages } = object.frame;
        const problem = labelProblem(object.frame, new Set(keys.toSpliced(i, 1))) ?? pageListProblem(pages);
        return (
          <li key={object.id}>
            <button
              type="button"
              aria-label={`Frame ${label}, ${kind}, pages ${pages}${problem ? `. ${problem}` : ''}`}
              title={problem ?? undefined}
              onClick={(event) => {
                releaseKeys(event);
                choose(object);
              }}
            >
              <span>{label}</span>
              {problem && <TriangleAlert className="problem" size={13} />}
              <span className="muted">{pages === 'all' ? kind : `${kind} · ${pages}`}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

function TypeblockRows({ picture, typeblock }: { picture: Picture; typeblock: Typeblock }): ReactElement {
  function setMargins(change: Partial<Margins>, pace: Pace): string | void {
    const margins = { ...typeblock.margins, ...change };
    const [box, isAcross] = [inset(paperBox(picture), margins), 'left' in change || 'right' in change];
    if ((isAcross ? widthOf(box) : heightOf(box)) <= 0) return 'That leaves no room between the margins.';
    edit(changeTypeblock({ margins }), pace);
  }
  const mirror = command({
    label: 'Mirror the margins on even pages',
    run: () => edit(changeTypeblock({ evenXShift: mirroringShift(typeblock) })),
  });
  return (
    <>
      <MarginRows margins={[typeblock.margins]} onChange={setMargins} />
      <Row label="Even shift">
        <DistanceField
          label="Shift on even pages"
          prefix="X"
          unit={picture.storageUnit}
          value={typeblock.evenXShift}
          onChange={(evenXShift, pace) => edit(changeTypeblock({ evenXShift }), pace)}
        />
        <CommandButton command={mirror} icon={FlipHorizontal2} />
      </Row>
    </>
  );
}

function DocumentRows({ tex }: Pick<Picture, 'tex'>): ReactElement {
  const setClass = (name: string): string | void =>
    name === '' || isPlainName(name) ? edit(changeTex({ documentClass: name })) : 'Type only a name, such as book.';
  return (
    <>
      <Row label="Class">
        <Field
          label="Document class"
          placeholder="article"
          isCode
          value={tex.documentClass}
          onEnter={(text) => setClass(text.trim())}
        />
      </Row>
      <Checkbox
        label="Page lists count sheets, not page numbers"
        value={tex.absolutePages}
        onChange={(absolutePages) => edit(changeTex({ absolutePages }))}
      />
      <Row>
        <Action command={editEarlyPreamble} label="Preambles" />
        <Action command={editBody} label="Body" />
      </Row>
    </>
  );
}

/** The layout as a whole, for when nothing is selected. */
export function LayoutSections(): ReactElement {
  const picture = useEditor((state) => state.picture);
  const [frames, typeblock] = [framedObjects(picture.root), typeblockOf(picture)];
  const typeblockActions = (
    <>
      <CommandButton command={TOOL_COMMANDS.typeblock} icon={TOOL_ICONS.typeblock} />
      {typeblock && <CommandButton command={removeTypeblock} icon={Trash2} />}
    </>
  );
  return (
    <>
      <Section title="Page layout">
        <PageRow />
        {frames.length > 0 ? (
          <FrameList frames={frames} />
        ) : (
          <p className="muted">Draw a shape where text should go, and make it a frame.</p>
        )}
      </Section>
      <Section title="Typeblock" actions={typeblockActions}>
        {typeblock ? (
          <TypeblockRows picture={picture} typeblock={typeblock} />
        ) : (
          <p className="muted">A layout needs one: it is the page’s text area, from which frames are measured.</p>
        )}
        <Action command={addTypeblock} />
      </Section>
      <Fold title="LaTeX document" isSection startsOpen>
        <DocumentRows tex={picture.tex} />
      </Fold>
    </>
  );
}
