import { boxAt, grow, intersection, overlap, transformBox, type Box } from '../geometry/box';
import { compose, scaling } from '../geometry/matrix';
import { canvasPainter, type Context2D } from '../scene/canvasPainter';
import { paintPrimitive } from '../scene/painter';
import type { SceneNode } from '../scene/types';
import { reportFault } from '../store/faults';
import { viewMatrix, visibleArea, type View } from '../store/view';
import { annotate, ANNOTATION_REACH } from './annotations';
import { damageBetween, extentOf, footprintOf } from './damage';
import { sketchOn } from './sketch';

/** A picture of one scene, from one view. */
interface Frame {
  readonly canvas: OffscreenCanvas;
  readonly context: Context2D;
  readonly view: View;
  root: SceneNode;
}

/** In ms. A scene that takes longer than a frame's worth is not repainted until the view has been still for a while. */
const FRAME_BUDGET = 10;
const STILLNESS = 120;

/** A change that touches more objects than this is painted in slices, not at once. */
const MOST_TO_PATCH = 1500;
const OBJECTS_BETWEEN_CLOCKS = 100;

/** The nodes that show in `area`, in painting order: a group comes after its members, so that its frame lies on top. */
function* nodesIn({ children }: SceneNode, area: Box, scale: number): Generator<SceneNode> {
  const near = grow(area, ANNOTATION_REACH / scale);
  const shows = (node: SceneNode, extent: Box): boolean =>
    overlap(extent, near) && (overlap(extent, area) || overlap(footprintOf(node, scale)!, area));
  for (let i = 0; i < children.length; i++) {
    const child = children[i]!;
    const extent = extentOf(child);
    if (child.children.length > 0) yield* nodesIn(child, area, scale);
    if ((extent && shows(child, extent)) || child.primitives[0]?.kind === 'clip') yield child;
  }
}

/** The nodes, or null as soon as they prove to be more than `most`. */
function atMost(most: number, nodes: Iterable<SceneNode>): SceneNode[] | null {
  const found: SceneNode[] = [];
  for (const node of nodes) if (found.push(node) > most) return null;
  return found;
}

/** Paints `nodes` afresh within `pixels`, pausing now and then. */
function* paint(
  { context, view }: Frame,
  nodes: Iterable<SceneNode>,
  pixels: Box,
  pixelRatio: number,
): Generator<void> {
  const region = [pixels.minX, pixels.minY, pixels.maxX - pixels.minX, pixels.maxY - pixels.minY] as const;
  context.save();
  context.beginPath();
  context.rect(...region);
  context.clip();
  context.clearRect(...region);
  const [sketch, painter] = [sketchOn(context, view, pixelRatio), canvasPainter(context, () => new Path2D())];
  let count = 0;
  for (const node of nodes) {
    const isClip = node.primitives[0]?.kind === 'clip';
    try {
      if (isClip) annotate(sketch, node);
      for (const primitive of node.primitives) paintPrimitive(primitive, painter);
      if (!isClip) annotate(sketch, node);
    } catch (error) {
      context.setLineDash([]);
      reportFault({ doing: 'draw one object', error, object: node.object });
    }
    if (++count % OBJECTS_BETWEEN_CLOCKS === 0) yield;
  }
  context.restore();
}

/**
 * The picture as a bitmap, which keeps every frame cheap however large the drawing. An edit repaints only what it
 * touched. While the view moves over a heavy scene, the last bitmap is stretched; the sharp one is then made in slices.
 */
export class Raster {
  private shown: Frame | null = null;
  private spare: OffscreenCanvas | null = null;
  private job: { frame: Frame; steps: Generator<void>; spent: number } | null = null;
  private isHeavy = false;
  private latest: { view: View; since: number } | null = null;

  constructor(private readonly pixelRatio: number) {}

  /** Works towards showing `root` in `view`, a little at least and else until `deadline`. Says whether that is done. */
  advance(root: SceneNode, view: View, deadline: number): boolean {
    if (this.latest?.view !== view) this.latest = { view, since: performance.now() };
    if (this.job && this.job.frame.view !== view) this.job = null;
    if (!this.job && !this.patch(root, view)) {
      if (this.shown?.root === root && this.timeToWait() > 0) return false;
      this.startJob(root, view);
    }
    if (this.job) this.work(this.job, deadline);
    return this.shown?.root === root && this.shown.view === view;
  }

  /** In ms: how much longer the view has to be still before a heavy scene is worth painting again. */
  timeToWait(): number {
    const { isHeavy, job, latest, shown } = this;
    if (!isHeavy || job || !latest || shown?.view === latest.view) return 0;
    return Math.max(0, latest.since + STILLNESS - performance.now());
  }

  /** Draws the latest finished bitmap where it belongs in `view`. */
  drawOn(context: Context2D, view: View): void {
    if (!this.shown) return;
    const { canvas, view: painted } = this.shown;
    const [zoom, ratio] = [view.scale / painted.scale, this.pixelRatio];
    // Whole pixels keep a panned bitmap sharp, and are far quicker to copy.
    const [x, y] = [Math.round((view.x - painted.x * zoom) * ratio), Math.round((view.y - painted.y * zoom) * ratio)];
    context.setTransform(zoom, 0, 0, zoom, x, y);
    context.drawImage(canvas, 0, 0);
  }

  private wholeOf({ canvas }: Frame): Box {
    return boxAt(0, 0, canvas.width, canvas.height);
  }

  /** Brings the bitmap up to date in place, if that is little work. */
  private patch(root: SceneNode, view: View): boolean {
    const { shown, pixelRatio } = this;
    if (shown?.view !== view) return false;
    const damage = shown.root === root ? null : damageBetween(shown.root, root, view.scale);
    if (damage === 'everything') return false;
    const area = intersection(damage, visibleArea(view));
    // The patch is made of whole pixels, so it can be one wider than the area.
    const nodes = area ? atMost(MOST_TO_PATCH, nodesIn(root, grow(area, 1 / view.scale), view.scale)) : [];
    if (!nodes) return false;
    shown.root = root;
    if (!area) return true;
    const { minX, minY, maxX, maxY } = transformBox(compose(scaling(pixelRatio), viewMatrix(view)), area);
    const pixels = { minX: Math.floor(minX), minY: Math.floor(minY), maxX: Math.ceil(maxX), maxY: Math.ceil(maxY) };
    Array.from(paint(shown, nodes, pixels, pixelRatio));
    return true;
  }

  private startJob(root: SceneNode, view: View): void {
    const canvas = (this.spare ??= new OffscreenCanvas(1, 1));
    // Setting the size also drops whatever state an abandoned job left.
    canvas.width = Math.max(1, Math.ceil(view.width * this.pixelRatio));
    canvas.height = Math.max(1, Math.ceil(view.height * this.pixelRatio));
    const frame = { canvas, context: canvas.getContext('2d', { willReadFrequently: true })!, view, root };
    this.job = {
      frame,
      steps: paint(frame, nodesIn(root, visibleArea(view), view.scale), this.wholeOf(frame), this.pixelRatio),
      spent: 0,
    };
  }

  private work(job: NonNullable<Raster['job']>, deadline: number): void {
    const start = performance.now();
    let isDone: boolean;
    do {
      isDone = job.steps.next().done === true;
      // A canvas only records what it is told. Reading from it makes it paint now, where the time can be counted.
      job.frame.context.getImageData(0, 0, 1, 1);
    } while (!isDone && performance.now() < deadline);
    job.spent += performance.now() - start;
    this.isHeavy = job.spent > FRAME_BUDGET;
    if (isDone) [this.spare, this.shown, this.job] = [this.shown?.canvas ?? null, job.frame, null];
  }
}
