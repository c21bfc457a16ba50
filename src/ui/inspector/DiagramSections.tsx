import type { ReactElement } from 'react';
import { detach, growToFit, routeBent, routeElbow, routeStraight } from '../../commands/connecting';
import { reroute, type ConnectorEnd } from '../../edit/diagram/connect';
import { intactPreset, resizeDetail, stickTo } from '../../edit/diagram/details';
import type { Connector } from '../../model/diagram';
import type { DrawingObject } from '../../model/objects';
import type { Route, Side } from '../../model/ties';
import { currentDiagram } from '../../store/derived';
import { styleSubject, type Pace } from '../../store/styling';
import { Choice, Segmented, type Option } from '../controls/Choices';
import { useCommand } from '../controls/CommandButton';
import { shared } from '../controls/mixed';
import { AngleField, DistanceField } from '../controls/NumberFields';
import { Row, Section } from '../controls/Section';
import { editor, run, useEditor } from '../editor';
import { Action, edit, Glyph, Toggle, useUnit } from './common';

const ROUTINGS = [
  { value: 'straight', command: routeStraight, line: 'M2 14L14 2' },
  { value: 'bent', command: routeBent, line: 'M2 14Q3 3 14 2' },
  { value: 'elbow', command: routeElbow, line: 'M1 13H8V3H15' },
] as const;

const ROUTES = ROUTINGS.map(({ value, command, line }): Option<Route['kind']> => ({
  value,
  label: command.label,
  icon: <Glyph line={line} />,
}));

function setRoute(route: Route, pace: Pace): void {
  if (styleSubject(editor.getState()) === 'selection') edit(reroute(route), pace);
  if (route.kind !== 'loop') editor.setState({ route });
}

export function RouteRows({ routes }: { routes: readonly Route[] }): ReactElement {
  const [kind, angle] = [shared(routes, (route) => route.kind), shared(routes, (route) => route.angle)];
  if (kind === 'loop') {
    return (
      <Row label="Direction">
        <AngleField
          label="Direction of the loop"
          value={angle && -angle}
          step={5}
          onChange={(shown, pace) => setRoute({ kind, angle: -shown }, pace)}
        />
      </Row>
    );
  }
  return (
    <>
      <Row label="Route">
        <Segmented
          label="Route"
          value={kind}
          options={ROUTES}
          onChange={(chosen) => run(ROUTINGS.find(({ value }) => value === chosen)!.command)}
        />
      </Row>
      {kind === 'bent' && (
        <Row label="Bend left">
          <AngleField
            label="Bend"
            value={angle}
            min={-180}
            max={180}
            step={5}
            onChange={(bend, pace) => setRoute({ kind, angle: bend }, pace)}
          />
        </Row>
      )}
    </>
  );
}

const SIDE_OPTIONS: readonly Option<Side | null>[] = [
  { value: null, label: 'Nearest point' },
  { value: 'n', label: 'Top' },
  { value: 'e', label: 'Right' },
  { value: 's', label: 'Bottom' },
  { value: 'w', label: 'Left' },
];

function EndRow({ end, connectors }: { end: ConnectorEnd; connectors: readonly Connector[] }): ReactElement | null {
  const attachments = connectors.flatMap((connector) => connector[end] ?? []);
  if (attachments.length === 0) return null;
  const label = end === 'from' ? 'Starts at' : 'Ends at';
  return (
    <Row label={label}>
      <Choice
        label={label}
        value={shared(attachments, ({ side }) => side)}
        options={SIDE_OPTIONS}
        onChange={(side) => edit(stickTo(end, side))}
      />
    </Row>
  );
}

const DETAILS = [
  ['rounded', 'Radius'],
  ['cylinder', 'Lid'],
] as const;

/** What the selection has of a diagram's parts: connectors, rounded shapes and tied labels. */
export function DiagramSections({ objects }: { objects: readonly DrawingObject[] }): ReactElement | null {
  const [diagram, unit] = [useEditor(currentDiagram), useUnit()];
  const canDetach = useCommand(detach).enabled;
  const connectors = objects.flatMap(({ id }) => diagram.connectors.get(id) ?? []);
  const presets = objects.flatMap((object) => intactPreset(object) ?? []);
  const details = DETAILS.filter(([kind]) => presets.some((preset) => preset.kind === kind));
  if (!canDetach && details.length === 0) return null;
  return (
    <Section title="Diagram" actions={<Action command={detach} />}>
      {connectors.length > 0 && <RouteRows routes={connectors.map(({ route }) => route)} />}
      {connectors.some(({ route }) => route.kind !== 'loop') && (
        <>
          <EndRow end="from" connectors={connectors} />
          <EndRow end="to" connectors={connectors} />
        </>
      )}
      {details.map(([kind, label]) => (
        <Row key={kind} label={label}>
          <DistanceField
            label={label}
            unit={unit}
            min={0}
            step={0.5}
            value={shared(
              presets.filter((preset) => preset.kind === kind),
              ({ size }) => size,
            )}
            onChange={(size, pace) => edit(resizeDetail(kind, size), pace)}
          />
        </Row>
      ))}
      <Toggle command={growToFit} />
    </Section>
  );
}
