import type { EditorState } from '../store/state';
import * as arranging from './arranging';
import * as bitmaps from './bitmaps';
import * as clipboard from './clipboard';
import { isEnabled, type Command } from './command';
import * as connecting from './connecting';
import * as constructions from './constructions';
import * as editing from './editing';
import * as file from './file';
import { chordsOf, type KeyPress } from './keys';
import * as layout from './layout';
import { copyLink } from './links';
import * as outlines from './outlines';
import { takeAsGrid } from './pathGrid';
import * as paths from './paths';
import { TOOL_COMMANDS, typePoint } from './tools';
import * as viewing from './viewing';

/** Its entries come in sections, between which a menu draws a line. */
export interface Menu {
  readonly title: string;
  readonly sections: readonly (readonly (Command | Menu)[])[];
}

export const isMenu = (entry: Command | Menu): entry is Menu => 'sections' in entry;

const menu = (title: string, ...sections: Menu['sections']): Menu => ({ title, sections });

const order = [arranging.bringToFront, arranging.bringForward, arranging.sendBackward, arranging.sendToBack];
const turns = [arranging.flipAcross, arranging.flipDown, arranging.turnLeft, arranging.turnRight];
const booleans = [outlines.union, outlines.intersect, outlines.subtract, outlines.exclude];
const routes = [connecting.routeStraight, connecting.routeBent, connecting.routeElbow];
const patterns = [constructions.addRotationalPattern, constructions.addScaledPattern, constructions.addSpiralPattern];

const align = menu(
  'Align',
  [arranging.alignLeft, arranging.alignCentres, arranging.alignRight],
  [arranging.alignTop, arranging.alignMiddles, arranging.alignBottom],
  [arranging.distributeAcross, arranging.distributeDown],
);

const points = menu(
  'Points',
  [paths.addPoint, paths.makeSmooth, paths.makeCorner],
  [paths.makeLines, paths.makeCurves, paths.makeGaps],
  [paths.breakPath],
);

export const ZOOM_MENU = menu(
  'Zoom',
  [viewing.zoomIn, viewing.zoomOut, viewing.actualSize],
  [viewing.fitDrawing, viewing.fitSelection, viewing.fitPage],
);

export const MENU_BAR: readonly Menu[] = [
  menu(
    'File',
    [file.newDrawing, file.open, file.openFolder, file.showRecent],
    [file.save, file.saveAs],
    [bitmaps.insertBitmap, bitmaps.locateBitmap],
    [file.exportFigure, file.copyAsTikz, copyLink],
  ),
  menu(
    'Edit',
    [editing.undo, editing.redo],
    [clipboard.cut, clipboard.copy, clipboard.paste, editing.duplicate, editing.duplicateInPlace, editing.remove],
    [editing.copyStyle, editing.pasteStyle],
    [editing.editLabel],
    [editing.selectEverything, editing.deselect, editing.selectNext, editing.selectPrevious, editing.selectNextToo],
  ),
  menu(
    'Object',
    [arranging.group, arranging.ungroup, editing.enter],
    order,
    [align, menu('Flip and rotate', turns), menu('Nudge', arranging.NUDGES)],
    [menu('Connect', connecting.CONNECTED_COPIES, routes), connecting.growToFit, connecting.detach],
  ),
  menu(
    'Path',
    [paths.editPoints, points],
    [paths.close, paths.open, paths.reverse, paths.join, paths.merge, paths.separate],
    booleans,
    [menu('Convert', [outlines.strokeToPath, outlines.textToPath, paths.convertToPolygon])],
    [
      constructions.addSymmetry,
      menu('Add pattern', patterns),
      constructions.putTextOnPath,
      constructions.release,
      constructions.expand,
    ],
    [constructions.markAsClip, takeAsGrid],
  ),
  menu(
    'Layout',
    [layout.layoutMode],
    [layout.addTypeblock, layout.removeTypeblock],
    [...layout.FRAME_MAKERS, layout.removeFrame],
    [
      menu(
        'Place in typeblock',
        [layout.fitBoth, layout.fitWidth, layout.fitHeight],
        [layout.toLeft, layout.toCentre, layout.toRight],
        [layout.toTop, layout.toMiddle, layout.toBottom],
      ),
      layout.flowEarlier,
      layout.flowLater,
    ],
    [layout.nextPage, layout.previousPage, layout.showAllPages],
    [
      menu(
        'LaTeX source',
        [layout.editContents, layout.editBody],
        [layout.editEarlyPreamble, layout.editMidPreamble, layout.editEndPreamble, layout.editMagicComments],
      ),
    ],
    layout.PARAGRAPH_SHAPERS,
  ),
  menu(
    'View',
    [ZOOM_MENU],
    [viewing.showGrid, viewing.lockGrid, viewing.snapToObjects, viewing.showRulers, viewing.clearGuides],
    [viewing.typesetLabels],
    [viewing.showObjects, viewing.showInspector, viewing.showCode, viewing.showPreamble],
    [menu('Theme', viewing.THEMES)],
  ),
  menu('Help', [viewing.palette, viewing.shortcuts], [viewing.licences]),
];

/** The toolbar has these, so the menu bar does not. */
const TOOLS_MENU = menu('Tools', Object.values(TOOL_COMMANDS), [viewing.keepTool, typePoint]);

/** It shows only what applies. */
export const CONTEXT_MENU = menu(
  'Context menu',
  [clipboard.cut, clipboard.copy, clipboard.paste, editing.duplicate, editing.remove],
  [editing.editLabel, paths.editPoints, points, arranging.group, arranging.ungroup, editing.enter],
  [...routes, connecting.detach],
  [
    menu('Order', order),
    align,
    menu('Flip and rotate', turns),
    menu('Combine', booleans, [paths.join, paths.merge, constructions.putTextOnPath]),
  ],
  [editing.copyStyle, editing.pasteStyle, file.copyAsTikz],
  [editing.selectEverything, viewing.fitDrawing],
);

export const commandsIn = ({ sections }: Menu): Command[] =>
  sections.flat().flatMap((entry) => (isMenu(entry) ? commandsIn(entry) : [entry]));

/** Every command, once, under the title by which the palette and the shortcut list group it. */
export const COMMAND_GROUPS = [TOOLS_MENU, ...MENU_BAR].map((group) => ({
  title: group.title,
  commands: commandsIn(group),
}));

export const ALL_COMMANDS: readonly Command[] = COMMAND_GROUPS.flatMap(({ commands }) => commands);

/** The command that a key press asks for. Of several with the same keys, it is the one that applies. */
export function commandFor(press: KeyPress, state: EditorState): Command | undefined {
  const bound = chordsOf(press).flatMap((chord) =>
    ALL_COMMANDS.filter(({ keys, hasNativeKeys }) => !hasNativeKeys && keys?.includes(chord)),
  );
  return bound.find((command) => isEnabled(command, state)) ?? bound[0];
}
