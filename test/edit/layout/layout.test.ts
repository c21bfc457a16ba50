import { describe, expect, it } from 'vitest';
import { ungroup } from '../../../src/commands/arranging';
import { duplicate, selectEverything, undo } from '../../../src/commands/editing';
import * as layout from '../../../src/commands/layout';
import { changeFrames, splitIntoColumns } from '../../../src/edit/layout/frames';
import { changeTypeblock } from '../../../src/edit/layout/typeblock';
import { point } from '../../../src/geometry/point';
import { framedObjects } from '../../../src/model/layout';
import { createGroup, type DrawingObject } from '../../../src/model/objects';
import { typeblockBox } from '../../../src/model/picture';
import { commit } from '../../../src/store/history';
import { isLayingOut } from '../../../src/store/layout';
import { area, framed, margins } from '../../export/flowfram/support';
import { rounded, startEditing, type Hand } from '../../support/editing';
import { square } from '../../support/objects';

const framesOf = (hand: Hand) => framedObjects(hand.state.picture.root).map(({ frame }) => frame);
const labelsOf = (hand: Hand) => framesOf(hand).map(({ label }) => label);
const typeblockOf = (hand: Hand) => Object.values(typeblockBox(hand.state.picture)!).map(rounded);

function withTypeblock(...objects: DrawingObject[]) {
  const hand = startEditing(...objects);
  hand.draw('typeblock', [50, 60], [450, 660]);
  return hand;
}

describe('the typeblock', () => {
  it('is drawn, resized by its handles and taken back in single steps', async () => {
    const hand = withTypeblock();
    expect(typeblockOf(hand)).toEqual([50, 60, 450, 660]);
    hand.drag([450, 360], [500, 380]);
    expect(typeblockOf(hand)).toEqual([50, 60, 500, 660]);
    hand.drag([50, 60], [30, 20]);
    expect(typeblockOf(hand)).toEqual([30, 20, 500, 660]);
    await hand.run(undo);
    expect(typeblockOf(hand)).toEqual([50, 60, 500, 660]);
  });

  it('is what objects fit, align and snap to', async () => {
    const hand = withTypeblock(square(100, 100, 50));
    hand.select(hand.objects[0]!);
    await hand.run(layout.toRight);
    await hand.run(layout.fitHeight);
    expect(hand.frame(hand.objects[0]!)).toEqual([400, 60, 50, 600]);
    hand.draw('rectangle', [52, 200], [100, 250]);
    expect(hand.frame(hand.objects[1]!)[0]).toBe(50);
  });
});

describe('frames', () => {
  it('turn page layout on, and get labels of their own', async () => {
    const hand = startEditing(square(0, 0, 100), area(200, 0, 100, 100));
    expect(isLayingOut(hand.state)).toBe(false);
    await hand.run(selectEverything);
    await hand.run(layout.FRAME_MAKERS[0]!);
    expect(isLayingOut(hand.state)).toBe(true);
    expect(framesOf(hand)).toMatchObject([
      { label: 'flow1', border: true, margins: margins(6) },
      { label: 'flow2', border: false, margins: margins(0) },
    ]);
    await hand.run(duplicate);
    expect(labelsOf(hand)).toEqual(['flow1', 'flow2', 'flow3', 'flow4']);
  });

  it('keep what they can when their kind changes, and take only their own settings', async () => {
    const hand = startEditing(framed(square(0, 0, 99), 'dynamic', 'a', { contents: 'x', pages: '2', style: 'bf' }));
    await hand.run(selectEverything);
    await hand.run(layout.FRAME_MAKERS[1]!);
    commit(
      hand.editor,
      changeFrames(() => ({ style: 'it', clear: true })),
    );
    expect(framesOf(hand)).toEqual([
      framed(square(0, 0, 99), 'static', 'a', { contents: 'x', pages: '2', clear: true }).frame,
    ]);
  });

  it('split into columns that keep their place in the flow', async () => {
    const hand = startEditing(framed(area(0, 0, 320, 99), 'flow', 'text'), framed(area(0, 200, 9, 9), 'flow', 'text2'));
    hand.select(hand.objects[0]!);
    commit(hand.editor, splitIntoColumns(3, 10));
    expect(labelsOf(hand)).toEqual(['text', 'text3', 'text4', 'text2']);
    expect(hand.objects.slice(0, 3).map(hand.frame)).toEqual([0, 110, 220].map((x) => [x, 0, 100, 99]));
    hand.select(hand.objects[3]!);
    await hand.run(layout.flowEarlier);
    expect(labelsOf(hand)).toEqual(['text', 'text3', 'text2', 'text4']);
  });

  it('are not lost unannounced by ungrouping', async () => {
    const hand = startEditing(framed(createGroup([square(0, 0, 9)]), 'static', 'a'));
    await hand.run(selectEverything);
    await hand.run(ungroup);
    expect(hand.state.notices[0]!.text).toContain('was a frame');
  });
});

describe('one page', () => {
  function onSecondPage() {
    const cover = framed(square(100, 100, 100), 'static', 'cover', { pages: '1' });
    const moved = framed(square(100, 300, 100), 'flow', 'moved', { evenShift: point(100, 50) });
    const hand = withTypeblock(cover, moved);
    commit(hand.editor, changeTypeblock({ evenXShift: 20 }));
    hand.select(cover);
    layout.showPage(hand.editor, 2);
    return { hand, moved };
  }

  it('hides the other frames from the pointer and from Select all', async () => {
    const { hand, moved } = onSecondPage();
    expect(hand.state.selection).toEqual([]);
    for (const spot of [
      [100, 150],
      [120, 150],
      [100, 350],
    ] as const) {
      hand.click(spot);
      expect(hand.state.selection).toEqual([]);
    }
    await hand.run(selectEverything);
    expect(hand.state.selection).toEqual([moved.id]);
  });

  it('lets a shifted frame be picked and resized where it is shown', () => {
    const { hand } = onSecondPage();
    hand.click([220, 380]);
    hand.drag([320, 450], [350, 480]);
    expect(hand.frame(hand.objects[1]!)).toEqual([100, 300, 130, 130]);
  });

  it('leaves an object where it is shown when it becomes a frame', async () => {
    const { hand } = onSecondPage();
    hand.draw('rectangle', [300, 550], [380, 600], { mod: true });
    await hand.run(layout.FRAME_MAKERS[1]!);
    expect(hand.frame(hand.objects[2]!)).toEqual([280, 550, 80, 50]);
  });
});
