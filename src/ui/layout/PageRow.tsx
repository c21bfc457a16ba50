import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { nextPage, previousPage, showPage } from '../../commands/layout';
import { LAST_PAGE } from '../../model/pageList';
import { shownPage } from '../../store/layout';
import { CommandButton } from '../controls/CommandButton';
import { NumberField } from '../controls/NumberFields';
import { Row } from '../controls/Section';
import { editor, useEditor } from '../editor';

/** Chooses the page whose frames the canvas shows. */
export function PageRow(): ReactElement {
  return (
    <Row label="Show page">
      <NumberField
        label="Page to show"
        placeholder="All"
        value={useEditor(shownPage)}
        isWhole
        min={1}
        max={LAST_PAGE}
        onChange={(page) => showPage(editor, page)}
        onClear={() => showPage(editor, null)}
      />
      <CommandButton command={previousPage} icon={ChevronLeft} />
      <CommandButton command={nextPage} icon={ChevronRight} />
    </Row>
  );
}
