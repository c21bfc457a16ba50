import type { ReactElement } from 'react';
import { expand, release } from '../../commands/constructions';
import {
  changeConstructions,
  linkFor,
  mostReplicas,
  withReplicas,
  type ConstructionOf,
} from '../../edit/paths/constructionValues';
import { degrees, toDegrees } from '../../geometry/units';
import type {
  Construction,
  Link,
  Pattern,
  RotationalPattern,
  ScaledPattern,
  SpiralPattern,
  Symmetric,
} from '../../model/objects';
import type { Pace } from '../../store/styling';
import { Checkbox, Choice, optionsFrom, type Option } from '../controls/Choices';
import { shared } from '../controls/mixed';
import { AngleField, DistanceField, NumberField } from '../controls/NumberFields';
import { Row, Section } from '../controls/Section';
import { editor } from '../editor';
import { Action, edit, PointRow, useUnit } from './common';
import { TextPathRows } from './TextPathRows';

function change<Kind extends Construction['kind']>(
  kind: Kind,
  how: (link: ConstructionOf<Kind>) => Partial<ConstructionOf<Kind>>,
  pace?: Pace,
): void {
  edit(changeConstructions(kind, how), pace);
}

function SinglePath({ links }: { links: readonly (Symmetric | Pattern)[] }): ReactElement {
  return (
    <Checkbox
      label="Draw as one path"
      value={shared(links, ({ single }) => single)}
      onChange={(single) => change(links[0]!.kind, () => ({ single }))}
    />
  );
}

const LINKS = optionsFrom<Link['kind']>({ anchored: 'On the axis', gap: 'Gap', line: 'Line', curve: 'Curve' });
const CLOSINGS: readonly Option<Link['kind'] | null>[] = [{ value: null, label: 'Open' }, ...LINKS];

function LinkRows({ links, end }: { links: readonly Symmetric[]; end: 'join' | 'close' }): ReactElement {
  const label = end === 'join' ? 'Join' : 'Close';
  const controls = links
    .map((symmetric) => symmetric[end])
    .flatMap((link) => (link?.kind === 'curve' ? link.control : []));
  return (
    <>
      <Row label={label}>
        <Choice
          label={`${label} the halves`}
          value={shared(links, (symmetric) => symmetric[end]?.kind ?? null)}
          options={end === 'join' ? LINKS : CLOSINGS}
          onChange={(kind) => change('symmetric', (symmetric) => ({ [end]: kind && linkFor(symmetric, end, kind) }))}
        />
      </Row>
      {controls.length > 0 && (
        <PointRow
          label={`${label} handle`}
          points={controls}
          onChange={(to, pace) =>
            change(
              'symmetric',
              ({ [end]: link }) =>
                link?.kind === 'curve' ? { [end]: { ...link, control: { ...link.control, ...to } } } : {},
              pace,
            )
          }
        />
      )}
    </>
  );
}

const AXIS_ENDS = [
  ['axisStart', 'Axis start'],
  ['axisEnd', 'Axis end'],
] as const;

function SymmetryRows({ links }: { links: readonly Symmetric[] }): ReactElement {
  return (
    <>
      <LinkRows links={links} end="join" />
      <LinkRows links={links} end="close" />
      {AXIS_ENDS.map(([key, label]) => (
        <PointRow
          key={key}
          label={label}
          points={links.map((link) => link[key])}
          onChange={(to, pace) => change('symmetric', (link) => ({ [key]: { ...link[key], ...to } }), pace)}
        />
      ))}
      <SinglePath links={links} />
    </>
  );
}

function TurnRow({ links }: { links: readonly (RotationalPattern | SpiralPattern)[] }): ReactElement {
  return (
    <Row label="Angle">
      <AngleField
        label="Angle between copies"
        value={shared(links, ({ angle }) => -toDegrees(angle))}
        onChange={(shown, pace) => change(links[0]!.kind, () => ({ angle: degrees(-shown) }), pace)}
      />
    </Row>
  );
}

function ScaleRow({ links }: { links: readonly ScaledPattern[] }): ReactElement {
  return (
    <Row label="Scale">
      {(['X', 'Y'] as const).map((axis) => (
        <NumberField
          key={axis}
          label={`Scale ${axis}`}
          prefix={axis}
          min={-1000}
          max={1000}
          step={0.05}
          value={shared(links, (link) => link[`scale${axis}`])}
          onChange={(scale, pace) => change('scaled', () => ({ [`scale${axis}`]: scale }), pace)}
        />
      ))}
    </Row>
  );
}

function PatternRows({ links }: { links: readonly Pattern[] }): ReactElement {
  const unit = useUnit();
  const { kind } = links[0]!;
  function setReplicas(replicas: number): string | void {
    const most = mostReplicas(editor.getState(), kind);
    if (replicas > most) return `The most is ${most}: more would make the drawing too large to work on.`;
    change(kind, (pattern) => withReplicas(pattern, replicas));
  }
  return (
    <>
      <Row label="Copies">
        <NumberField
          label="Copies"
          isWhole
          min={1}
          value={shared(links, ({ replicas }) => replicas)}
          onChange={setReplicas}
        />
      </Row>
      {kind === 'scaled' ? (
        <ScaleRow links={links.filter((link) => link.kind === 'scaled')} />
      ) : (
        <TurnRow links={links.filter((link) => link.kind !== 'scaled')} />
      )}
      {kind === 'spiral' && (
        <Row label="Distance">
          <DistanceField
            label="Distance between turns"
            unit={unit}
            value={shared(
              links.filter((link) => link.kind === 'spiral'),
              ({ distance }) => distance,
            )}
            onChange={(distance) => change(kind, () => ({ distance }))}
          />
        </Row>
      )}
      <PointRow
        label="Anchor"
        points={links.map(({ anchor }) => anchor)}
        onChange={(to, pace) => change(kind, ({ anchor }) => ({ anchor: { ...anchor, ...to } }), pace)}
      />
      {kind !== 'rotational' && (
        <PointRow
          label="Adjust"
          points={links.flatMap((link) => (link.kind === 'rotational' ? [] : link.adjust))}
          onChange={(to, pace) => change(kind, ({ adjust }) => ({ adjust: { ...adjust, ...to } }), pace)}
        />
      )}
      <Checkbox
        label="Show original"
        value={shared(links, ({ showOriginal }) => showOriginal)}
        onChange={(showOriginal) => change(kind, () => ({ showOriginal }))}
      />
      <SinglePath links={links} />
    </>
  );
}

function Rows({ kind, all }: { kind: Construction['kind']; all: readonly Construction[] }): ReactElement {
  if (kind === 'symmetric') return <SymmetryRows links={all.filter((link) => link.kind === kind)} />;
  if (kind === 'text-path') return <TextPathRows links={all.filter((link) => link.kind === kind)} />;
  return <PatternRows links={all.filter((link): link is Pattern => link.kind === kind)} />;
}

const TITLES = {
  symmetric: 'Symmetry',
  'text-path': 'Along the path',
  rotational: 'Rotated copies',
  scaled: 'Scaled copies',
  spiral: 'Copies on a spiral',
};

/** A section for each kind of construction in the selection. Release takes off the outermost, which comes first. */
export function ConstructionSections({ constructions }: { constructions: readonly Construction[] }): ReactElement[] {
  return [...new Set(constructions.map(({ kind }) => kind))].map((kind, i) => (
    <Section key={kind} title={TITLES[kind]}>
      <Rows kind={kind} all={constructions} />
      {i === 0 && (
        <Row>
          <Action command={release} label="Release" />
          <Action command={expand} label="Expand" />
        </Row>
      )}
    </Section>
  ));
}
