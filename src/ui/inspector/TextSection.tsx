import type { ReactElement } from 'react';
import { withDeclaration } from '../../edit/fonts';
import { toEditable, withSource } from '../../edit/labels';
import { restyleText, scaleLabels } from '../../edit/style';
import { meanScale } from '../../geometry/matrix';
import { SIZE_NAMES, sizeScale } from '../../model/fontSizes';
import type { TextArea, TextPath } from '../../model/objects';
import { NO_PAINT } from '../../model/paint';
import {
  FONT_SHAPES,
  FONT_WEIGHTS,
  H_ALIGNS,
  labelSource,
  V_ALIGNS,
  type LatexFont,
  type Lettering,
  type ScreenFont,
  type LabelStyle,
} from '../../model/text';
import { currentDiagram } from '../../store/derived';
import { setLabelStyle } from '../../store/styling';
import { toScreenText } from '../../typeset/screenText';
import { Checkbox, Choice, optionsFrom, Segmented, type Option } from '../controls/Choices';
import { Field } from '../controls/Field';
import { shared } from '../controls/mixed';
import { LengthField, NumberField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { editor, useEditor, useIsLabelTyped } from '../editor';
import { problemOf } from '../shell/hints';
import { capitalised, edit } from './common';
import { PaintField } from './PaintField';
import { FIRST_FILL } from './swatches';

interface Props {
  readonly styles: readonly LabelStyle[];
  /** The selected text itself. There is none for the style of the next label. */
  readonly letterings: readonly (TextArea | TextPath)[];
}

/** A screen text that was worded by hand is kept. With no LaTeX text, LaTeX is given the screen text. */
function reworded(lettering: Lettering, source: string): Partial<Lettering> {
  const { text, latex } = withSource(lettering, source);
  const isOwnWording = lettering.latex.text !== '' && lettering.text !== toScreenText(lettering.latex.text);
  return isOwnWording || latex.text === '' ? { latex } : { text, latex };
}

function WordRows({ letterings }: Pick<Props, 'letterings'>): ReactElement {
  const isTyped = useIsLabelTyped();
  const problem = useEditor((state) =>
    letterings.length === 1 && !isTyped ? problemOf(state, letterings[0]) : undefined,
  );
  const source = isTyped ? '' : shared(letterings, labelSource);
  const placeholder = isTyped ? 'Being typed…' : undefined;
  return (
    <>
      <Row label="LaTeX">
        <Field
          label="LaTeX text"
          isCode
          isMultiline
          placeholder={placeholder}
          value={source && toEditable(source)}
          onEnter={(typed) => edit(restyleText((lettering) => reworded(lettering, typed)))}
        />
      </Row>
      {problem && <p className="problem">{problem}</p>}
      <Row label="On screen">
        <Field
          label="Screen text"
          placeholder={placeholder}
          value={isTyped ? '' : shared(letterings, ({ text }) => text)}
          onEnter={(text) => (text.trim() ? edit(restyleText(() => ({ text }))) : 'A label needs some text.')}
        />
      </Row>
    </>
  );
}

const PARTS = ['family', 'series', 'shape', 'size'] as const;

function usualDeclarations(normalSize: number): Record<keyof LatexFont, Option<string>[]> {
  return {
    family: optionsFrom({ '\\rmfamily': 'Roman', '\\sffamily': 'Sans serif', '\\ttfamily': 'Typewriter' }),
    series: optionsFrom({ '\\mdseries': 'Medium', '\\bfseries': 'Bold' }),
    shape: optionsFrom({
      '\\upshape': 'Upright',
      '\\itshape': 'Italic',
      '\\slshape': 'Slanted',
      '\\scshape': 'Small caps',
      '\\em': 'Emphasis',
    }),
    size: sizeScale(normalSize).sizes.map((size, i) => ({
      value: `\\${SIZE_NAMES[i]}`,
      label: `${SIZE_NAMES[i]} (${size} pt)`,
    })),
  };
}

function declare(part: keyof LatexFont, code: string): void {
  const { normalSize } = editor.getState().picture.tex;
  setLabelStyle(editor, (style) => withDeclaration(style, part, code, normalSize));
}

function DeclarationChoice({ part, styles }: Pick<Props, 'styles'> & { part: keyof LatexFont }): ReactElement {
  const usual = usualDeclarations(useEditor(({ picture }) => picture.tex.normalSize))[part];
  const code = shared(styles, ({ latex }) => latex[part]);
  const isUnusual = code !== undefined && !usual.some(({ value }) => value === code);
  const options = isUnusual ? [...usual, { value: code, label: code || 'Not set' }] : usual;
  return <Choice label={`Font ${part}`} value={code} options={options} onChange={(chosen) => declare(part, chosen)} />;
}

const ANCHORS = V_ALIGNS.flatMap((vAlign) =>
  H_ALIGNS.map((hAlign) => ({
    value: `${vAlign} ${hAlign}`,
    label: capitalised(`${vAlign} ${hAlign}`),
    icon: <span className={`anchor-dot ${vAlign}`} />,
    alignment: { hAlign, vAlign },
  })),
);

function AnchorRow({ styles }: Pick<Props, 'styles'>): ReactElement {
  const anchor = shared(styles, ({ latex }) => `${latex.vAlign} ${latex.hAlign}`);
  function setAnchor(chosen: string): void {
    const { alignment } = ANCHORS.find(({ value }) => value === chosen)!;
    setLabelStyle(editor, ({ latex }) => ({ latex: { ...latex, ...alignment } }));
  }
  return (
    <div className="anchors">
      <Row label="Anchor">
        <Segmented label="Anchor" columns={3} value={anchor} options={ANCHORS} onChange={setAnchor} />
        <span className="muted">{capitalised(anchor ?? 'mixed')}</span>
      </Row>
    </div>
  );
}

/** A label that has been scaled is not of the size that its font names, so this says so, and takes it back. */
function ScaleRow({ letterings }: Pick<Props, 'letterings'>): ReactElement | null {
  const labels = letterings.filter((lettering) => lettering.kind === 'text');
  const percentOf = ({ transform }: TextArea): number => Math.round(1000 * meanScale(transform)) / 10;
  if (labels.every((label) => percentOf(label) === 100)) return null;
  return (
    <Row label="Scale">
      <NumberField
        label="Label scale"
        suffix="%"
        min={1}
        max={100_000}
        step={10}
        value={shared(labels, percentOf)}
        onChange={(percent) => edit(scaleLabels(percent / 100))}
      />
    </Row>
  );
}

function worded<Value extends string>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => ({ value, label: capitalised(value.replace('-', ' ')) }));
}

function ScreenFontRows({ styles }: Pick<Props, 'styles'>): ReactElement {
  const set = (change: Partial<ScreenFont>): void =>
    setLabelStyle(editor, ({ font }) => ({ font: { ...font, ...change } }));
  const valueOf = <Key extends keyof ScreenFont>(key: Key): ScreenFont[Key] | undefined =>
    shared(styles, ({ font }) => font[key]);
  return (
    <>
      <p className="muted">For FlowframTk and the plain view.</p>
      <Row label="Family">
        <Field
          label="Screen font family"
          value={valueOf('family')}
          onEnter={(name) =>
            name.trim() ? set({ family: name.trim() }) : 'Type Serif, SansSerif, Monospaced or the name of a font.'
          }
        />
      </Row>
      <Row label="Style">
        <Choice
          label="Screen font weight"
          value={valueOf('weight')}
          options={worded(FONT_WEIGHTS)}
          onChange={(weight) => set({ weight })}
        />
        <Choice
          label="Screen font shape"
          value={valueOf('shape')}
          options={worded(FONT_SHAPES)}
          onChange={(shape) => set({ shape })}
        />
      </Row>
      <Row label="Size">
        <LengthField
          label="Screen font size"
          unit="pt"
          min={0.5}
          max={10_000}
          value={valueOf('size')}
          onChange={(size) => set({ size })}
        />
      </Row>
    </>
  );
}

export function TextSection({ styles, letterings }: Props): ReactElement {
  const { labels } = useEditor(currentDiagram);
  // A tied label is aligned by its shape.
  const anchored = letterings.length > 0 ? letterings.filter(({ id }) => !labels.has(id)) : styles;
  const outlines = styles.flatMap(({ outline }) => outline ?? []);
  return (
    <Section title="Text">
      {letterings.length > 0 && <WordRows letterings={letterings} />}
      <Row label="Family">
        <DeclarationChoice part="family" styles={styles} />
      </Row>
      <Row label="Style">
        <DeclarationChoice part="series" styles={styles} />
        <DeclarationChoice part="shape" styles={styles} />
      </Row>
      <Row label="Size">
        <DeclarationChoice part="size" styles={styles} />
      </Row>
      <ScaleRow letterings={letterings} />
      <Row label="Paint">
        <PaintField
          label="Label paint"
          value={shared(styles, ({ paint }) => paint)}
          onChange={(paint, pace) => setLabelStyle(editor, () => ({ paint }), pace)}
        />
      </Row>
      {anchored.length > 0 && <AnchorRow styles={anchored} />}
      <Checkbox
        label="Outline the letters"
        value={shared(styles, ({ outline }) => outline !== null)}
        onChange={(isOutline) =>
          setLabelStyle(editor, ({ outline }) => ({ outline: isOutline ? (outline ?? { fill: NO_PAINT }) : null }))
        }
      />
      {outlines.length > 0 && (
        <Row label="Fill">
          <PaintField
            label="Outline fill"
            firstColour={FIRST_FILL}
            value={shared(outlines, ({ fill }) => fill)}
            onChange={(fill, pace) => setLabelStyle(editor, ({ outline }) => ({ outline: outline && { fill } }), pace)}
          />
        </Row>
      )}
      <Fold title="Declarations">
        {PARTS.map((part) => (
          <Row key={part} label={capitalised(part)}>
            <Field
              label={`${capitalised(part)} declaration`}
              isCode
              value={shared(styles, ({ latex }) => latex[part])}
              onEnter={(code) => declare(part, code.trim())}
            />
          </Row>
        ))}
      </Fold>
      <Fold title="Screen font">
        <ScreenFontRows styles={styles} />
      </Fold>
    </Section>
  );
}
