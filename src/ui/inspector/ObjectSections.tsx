import type { ReactElement } from 'react';
import { markAsClip } from '../../commands/constructions';
import { takeAsGrid } from '../../commands/pathGrid';
import { withObjects } from '../../edit/snapshot';
import { problemWithTags } from '../../edit/tags';
import { tagsOf, type Bitmap, type DrawingObject } from '../../model/objects';
import { ownTags, withOwnTags } from '../../model/ties';
import { Field } from '../controls/Field';
import { Fold, Row, Section } from '../controls/Section';
import { useEditor } from '../editor';
import { problemOf } from '../shell/hints';
import { Action, edit, Toggle } from './common';

const replaceWith = (object: DrawingObject): void => edit((snapshot) => withObjects(snapshot, [object]));

export function BitmapSection({ bitmap }: { bitmap: Bitmap }): ReactElement {
  const problem = useEditor((state) => problemOf(state, bitmap));
  return (
    <Section title="Linked file">
      <Row label="Link">
        <Field
          label="Link"
          value={bitmap.filename}
          onEnter={(text) =>
            text.trim() ? replaceWith({ ...bitmap, filename: text.trim() }) : 'Type the name of an image file.'
          }
        />
      </Row>
      {problem && <p className="problem">{problem}</p>}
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
