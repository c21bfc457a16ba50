import type { ReactElement } from 'react';
import { TOOL_COMMANDS } from '../../commands/tools';
import { keepTool } from '../../commands/viewing';
import type { ToolName } from '../../store/state';
import { roleOfTool } from '../../store/styling';
import { NumberField } from '../controls/NumberFields';
import { Row, Section } from '../controls/Section';
import { editor, useEditor } from '../editor';
import { Toggle } from './common';
import { RouteRows } from './DiagramSections';
import { StyleSection } from './StyleSection';
import { TextSection } from './TextSection';

const NEVER_CLOSED: readonly ToolName[] = ['arrow', 'arc', 'brace'];

/** What the current tool will draw. */
export default function ToolSections(): ReactElement {
  const { tool, styles, route, polygonSides } = useEditor(({ tool, styles, route, polygonSides }) => ({
    tool,
    styles,
    route,
    polygonSides,
  }));
  const next = [styles[roleOfTool(tool)]];
  return (
    <>
      <Section title={`${TOOL_COMMANDS[tool].label} tool`}>
        {tool === 'arrow' && <RouteRows routes={[route]} />}
        {tool === 'polygon' && (
          <Row label="Sides">
            <NumberField
              label="Sides"
              value={polygonSides}
              isWhole
              min={3}
              max={360}
              onChange={(sides) => editor.setState({ polygonSides: sides })}
            />
          </Row>
        )}
        <Toggle command={keepTool} />
      </Section>
      {tool === 'text' || tool === 'maths' ? (
        <TextSection styles={[styles.label]} letterings={[]} />
      ) : (
        <StyleSection
          styles={next}
          fillable={NEVER_CLOSED.includes(tool) ? [] : next}
          markable={tool === 'brace' ? [] : next}
        />
      )}
    </>
  );
}
