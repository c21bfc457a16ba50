import type { ReactElement } from 'react';
import { locateBitmap } from '../../commands/bitmaps';
import { markAsClip } from '../../commands/constructions';
import { takeAsGrid } from '../../commands/pathGrid';
import { withObjects } from '../../edit/snapshot';
import { problemWithTags } from '../../edit/tags';
import { baseName } from '../../model/fileNames';
import { tagsOf, type Bitmap, type DrawingObject } from '../../model/objects';
import { ownTags, withOwnTags } from '../../model/ties';
import { addImageFiles } from '../../store/document';
import { Field } from '../controls/Field';
import { Fold, Row, Section } from '../controls/Section';
import { editor, useEditor } from '../editor';
import { problemOf } from '../shell/hints';
import { Action, edit, Toggle } from './common';

const replaceWith = (object: DrawingObject): void => edit((snapshot) => withObjects(snapshot, [object]));

/** A link that only moves to another folder keeps its image. */
function relink(bitmap: Bitmap, filename: string): void {
  const { imageFiles } = editor.getState();
  const image = baseName(filename) === baseName(bitmap.filename) && imageFiles.get(bitmap.filename);
  if (image && !imageFiles.has(filename)) addImageFiles(editor, new Map([[filename, image]]));
  replaceWith({ ...bitmap, filename });
}

export function BitmapSection({ bitmap }: { bitmap: Bitmap }): ReactElement {
  const problem = useEditor((state) => problemOf(state, bitmap));
  return (
    <Section title="Linked file">
      <Row label="Link">
        <Field
          label="Link"
          value={bitmap.filename}
          onEnter={(text) => (text.trim() ? relink(bitmap, text.trim()) : 'Type the name of an image file.')}
        />
      </Row>
      {problem && <p className="problem">{problem}</p>}
      <Action command={locateBitmap} />
      <Row label="LaTeX path">
        <Field
          label="LaTeX path"
          placeholder="Same as the link"
          value={bitmap.latexPath}
          onEnter={(text) => replaceWith({ ...bitmap, latexPath: text.trim() })}
        />
      </Row>
      <Row label="Command">
        <Field
          label="LaTeX command"
          isCode
          value={bitmap.latexCommand}
          onEnter={(text) => replaceWith({ ...bitmap, latexCommand: text.trim() })}
        />
      </Row>
    </Section>
  );
}

export function DetailsSection({ object }: { object: DrawingObject }): ReactElement {
  return (
    <Fold title="Details" isSection>
      <Row label="Description">
        <Field
          label="Description"
          isMultiline
          value={object.description}
          onEnter={(description) => replaceWith({ ...object, description })}
        />
      </Row>
      <Row label="Tags">
        <Field
          label="Tags"
          placeholder="Separated by spaces"
          value={ownTags(object).join(' ')}
          onEnter={(tag) =>
            problemWithTags(object, tag) ?? replaceWith(withOwnTags(object, tagsOf({ ...object, tag })))
          }
        />
      </Row>
      <Toggle command={markAsClip} />
      <Action command={takeAsGrid} />
    </Fold>
  );
}
