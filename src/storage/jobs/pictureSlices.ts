import { isShape, type DrawingObject, type Group, type Segment, type Shape } from '../../model/objects';
import { basePath, mapBasePath } from '../../model/tree';
import { storedWeight } from './weight';

/** A few ms of copying. */
const SLICE_WEIGHT = 2000;

/** A piece of an object that is small enough to pass between threads unnoticed. */
export type Slice =
  | { readonly kind: 'objects'; readonly objects: readonly DrawingObject[] }
  /** What comes between these two is the members of `group`. */
  | { readonly kind: 'group-start' }
  | { readonly kind: 'group-end'; readonly group: Group }
  /** These come before the shape that they belong to. */
  | { readonly kind: 'segments'; readonly segments: readonly Segment[] }
  | { readonly kind: 'shape'; readonly shape: Shape };

const withSegments = (shape: Shape, segments: readonly Segment[]): Shape =>
  mapBasePath(shape, (path) => ({ ...path, segments }));

function* slicesOfHeavy(object: Group | Shape): Generator<Slice> {
  if (object.kind === 'group') {
    yield { kind: 'group-start' };
    yield* slicesOf(object.children);
    yield { kind: 'group-end', group: { ...object, children: [] } };
    return;
  }
  const { segments } = basePath(object);
  for (let at = 0; at < segments.length; at += SLICE_WEIGHT)
    yield { kind: 'segments', segments: segments.slice(at, at + SLICE_WEIGHT) };
  yield { kind: 'shape', shape: withSegments(object, []) };
}

export function* slicesOf(objects: readonly DrawingObject[]): Generator<Slice> {
  let run: DrawingObject[] = [];
  let runWeight = 0;
  for (const object of objects) {
    const weight = storedWeight(object, SLICE_WEIGHT);
    if (run.length > 0 && runWeight + weight >= SLICE_WEIGHT) {
      yield { kind: 'objects', objects: run };
      [run, runWeight] = [[], 0];
    }
    if (weight >= SLICE_WEIGHT && (object.kind === 'group' || isShape(object))) yield* slicesOfHeavy(object);
    else {
      run.push(object);
      runWeight += weight;
    }
  }
  if (run.length > 0) yield { kind: 'objects', objects: run };
}

/** Puts slices together again. `adopt` sees each object as it comes: a heavy one while it is still empty. */
export class Assembly {
  readonly objects: DrawingObject[] = [];
  private readonly openGroups = [this.objects];
  private segments: Segment[] = [];

  constructor(private readonly adopt: (object: DrawingObject) => DrawingObject) {}

  add(slice: Slice): void {
    switch (slice.kind) {
      case 'objects':
        return this.append(...slice.objects.map((object) => this.adopt(object)));
      case 'group-start':
        return void this.openGroups.push([]);
      case 'group-end':
        return this.append({ ...(this.adopt(slice.group) as Group), children: this.openGroups.pop()! });
      case 'segments':
        return void this.segments.push(...slice.segments);
      case 'shape':
        this.append(withSegments(this.adopt(slice.shape) as Shape, this.segments));
        this.segments = [];
    }
  }

  private append(...objects: DrawingObject[]): void {
    this.openGroups.at(-1)!.push(...objects);
  }
}
