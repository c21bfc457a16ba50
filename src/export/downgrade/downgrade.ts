import { featuresOf, holdsEverything } from '../../codec/features';
import { identityOf, newIdentity, type DrawingObject, type Group } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { mapDeep, mapShared } from '../../model/tree';
import type { Version } from '../../model/version';
import { sceneContext } from '../../scene/context';
import { isClip } from '../../scene/scene';
import type { SceneSources } from '../../scene/types';
import { describeChanges, type Change } from './changes';
import { redraw } from './redraw';
import { withFields, type Fitting } from './rule';
import { fitSettings } from './settings';
import { fitStyle } from './styles';
import { fitTrailer } from './trailers';

export interface Downgraded {
  picture: Picture;
  /** Sentences for the user. There are none if the version holds all that matters. */
  changes: string[];
}

const asNewObject = (part: DrawingObject): DrawingObject => mapDeep(part, (link) => ({ ...link, ...newIdentity() }));

/** What stands in for an object takes over its frame, description and tags. */
function fitBody(object: DrawingObject, fitting: Fitting): DrawingObject {
  if (object.kind === 'bitmap') return object;
  if (object.kind === 'group') {
    return withFields(object, { children: mapShared(object.children, (child) => fitObject(child, fitting)) });
  }
  // The markers of a clipping path never show, and a group could not clip.
  if (fitting.has.clipping && isClip(object, fitting.scene.clipTag)) return object;
  const parts = redraw(object, fitting)?.map((part) => fitStyle(asNewObject(part), fitting));
  if (!parts) return fitStyle(object, fitting);
  if (parts.length === 1) return { ...parts[0]!, ...identityOf(object) };
  return { kind: 'group', ...identityOf(object), children: parts };
}

const fitObject = (object: DrawingObject, fitting: Fitting): DrawingObject =>
  fitTrailer(fitBody(object, fitting), fitting);

/**
 * The picture as a version of the format can hold it, with the look kept wherever that is possible.
 * Text that has to be taken apart keeps the look of the typeset view; only then are fonts loaded.
 */
export async function downgrade(picture: Picture, version: Version, sources: SceneSources): Promise<Downgraded> {
  if (holdsEverything(version)) return { picture, changes: [] };

  const [has, scene] = [featuresOf(version), sceneContext(picture, sources)];
  for (;;) {
    const counts = new Map<Change, number>();
    let isComplete = true;
    const fitting: Fitting = {
      version,
      has,
      scene,
      note: (change) => counts.set(change, (counts.get(change) ?? 0) + 1),
      waitForFonts: () => (isComplete = false),
    };
    const fitted = withFields(fitSettings(picture, fitting), { root: fitObject(picture.root, fitting) as Group });
    if (isComplete) return { picture: fitted, changes: describeChanges(counts) };
    await sources.typesetter.settled();
  }
}
