import type { ReactElement } from 'react';
import { changeTex } from '../../edit/settings';
import { commit } from '../../store/history';
import { NumberField } from '../controls/NumberFields';
import { Row, Section } from '../controls/Section';
import { editor, useEditor } from '../editor';

export function DocumentSections(): ReactElement {
  const normalSize = useEditor(({ picture }) => picture.tex.normalSize);
  return (
    <Section title="Document">
      <Row label="Font size">
        <NumberField
          label="Normal font size"
          value={normalSize}
          suffix="pt"
          isWhole
          min={1}
          max={100}
          onChange={(size) => commit(editor, changeTex({ normalSize: size }))}
        />
      </Row>
    </Section>
  );
}
