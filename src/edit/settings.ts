import type { Picture, Settings, SettingsMode, TexSettings } from '../model/picture';
import { withTies, type Guide } from '../model/ties';
import { withPicture, type Edit, type Snapshot } from './snapshot';

/** A setting that is changed has to be saved, so the picture starts to store what it takes to hold it. */
export function withSettings(picture: Picture, change: Partial<Settings>): Picture {
  const changed = Object.keys(change).filter(
    (key) => change[key as keyof Settings] !== picture.settings[key as keyof Settings],
  );
  if (changed.length === 0) return picture;
  const needsAll = picture.settingsMode === 'all' || changed.some((key) => key !== 'paper');
  const settingsMode: SettingsMode = needsAll ? 'all' : 'paper';
  return { ...picture, settingsMode, settings: { ...picture.settings, ...change } };
}

export const changeSettings =
  (change: Partial<Settings>): Edit =>
  (snapshot) =>
    withPicture(snapshot, withSettings(snapshot.picture, change));

export const changeTex =
  (change: Partial<TexSettings>): Edit =>
  (snapshot) =>
    withPicture(snapshot, { tex: { ...snapshot.picture.tex, ...change } });

export const withGuides =
  (guides: readonly Guide[]) =>
  (snapshot: Snapshot): Snapshot =>
    withPicture(snapshot, { root: withTies(snapshot.picture.root, { guides }) });
