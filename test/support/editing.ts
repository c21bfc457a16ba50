import { createNodeHost } from '../../src/cli/nodeHost';
import { runCommand, type Command } from '../../src/commands/command';
import { heightOf, widthOf } from '../../src/geometry/box';
import { point } from '../../src/geometry/point';
import type { DrawingObject } from '../../src/model/objects';
import { createPicture } from '../../src/model/picture';
import { nodeOf } from '../../src/scene/scene';
import { frameOf } from '../../src/scene/silhouette';
import { contextOf } from '../../src/store/derived';
import { showDocument, UNTITLED } from '../../src/store/document';
import { createEditor } from '../../src/store/editor';
import { finishLabel, typeLabel } from '../../src/store/labelEditing';
import { loaded } from '../../src/store/loading';
import { select } from '../../src/store/selection';
import type { ToolName } from '../../src/store/state';
import { chooseTool } from '../../src/store/toolChoice';
import type { Pointer } from '../../src/tools/tool';
import { createToolbox } from '../../src/tools/toolbox';

export type Spot = readonly [x: number, y: number];
type Held = Partial<Pointer>;

const pointerAt = ([x, y]: Spot, held: Held): Pointer => ({
  point: point(x, y),
  shift: false,
  alt: false,
  mod: false,
  clicks: 1,
  reach: 5,
  exact: false,
  ...held,
});

export const rounded = (value: number) => Math.round(value * 100) / 100 + 0;

/** An editor with no DOM, at one pixel to the bp, whose rulers lie well away from the page. */
export function startEditing(...objects: DrawingObject[]) {
  const editor = createEditor(() => createNodeHost());
  const toolbox = createToolbox(editor);
  showDocument(editor, createPicture(objects), UNTITLED);
  editor.setState({ view: { x: 200, y: 200, scale: 1, width: 1200, height: 1200 } });

  const hand = {
    editor,
    toolbox,
    get state() {
      return editor.getState();
    },
    get objects() {
      return editor.getState().picture.root.children;
    },
    /** x, y, width and height. */
    frame(object: DrawingObject) {
      const box = frameOf(nodeOf(object, contextOf(editor.getState())))!;
      return [box.minX, box.minY, widthOf(box), heightOf(box)].map(rounded);
    },
    use: (tool: ToolName) => chooseTool(editor, tool),
    select: (...chosen: DrawingObject[]) =>
      select(
        editor,
        chosen.map(({ id }) => id),
      ),
    hover: (spot: Spot, held: Held = {}) => toolbox.move(pointerAt(spot, held)),
    click: (spot: Spot, held: Held = {}) => toolbox.click(pointerAt(spot, held)),
    doubleClick(spot: Spot) {
      hand.click(spot);
      hand.click(spot, { clicks: 2 });
    },
    /** Presses and moves, without letting go. */
    pull(from: Spot, to: Spot, held: Held = {}) {
      hand.hover(from, held);
      toolbox.down(pointerAt(from, held));
      hand.hover(to, held);
    },
    drag(from: Spot, to: Spot, held: Held = {}) {
      hand.pull(from, to, held);
      toolbox.up(pointerAt(to, held));
    },
    draw(tool: ToolName, from: Spot, to: Spot, held: Held = {}) {
      hand.use(tool);
      hand.drag(from, to, held);
    },
    async run(command: Command) {
      await runCommand(editor, command);
      await loaded(editor);
    },
    /** Types into the label that is being edited, and keeps it. */
    async write(source: string) {
      typeLabel(editor, source);
      finishLabel(editor);
      await loaded(editor);
    },
  };
  return hand;
}

export type Hand = ReturnType<typeof startEditing>;
