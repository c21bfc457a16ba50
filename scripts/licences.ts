import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { plainFontFiles } from './plain-fonts.ts';

const ROOT = join(import.meta.dirname, '..');
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** Code that the build itself writes into the site, so that it is in no bundle's list of modules. */
const INJECTED = ['vite', 'rolldown', 'workbox-core', 'workbox-precaching', 'workbox-routing', 'workbox-strategies'];

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8').trim();
const section = (title: string, text: string): string => `${'='.repeat(80)}\n${title}\n\n${text}\n`;

/** The folder of the package that a module belongs to. */
const packageOf = (id: string): string | undefined =>
  /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(id.replaceAll('\\', '/'))?.[1];

function packageSection(folder: string): string {
  const { name, version, license, author } = JSON.parse(read(folder, 'package.json')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    // Vite's file goes on to the licences of its own dependencies, none of which reaches the site.
    .map((entry) => read(folder, entry.name).split('# Licenses of bundled dependencies')[0]!.trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but names no licence.`);
  const by = author ? `, by ${typeof author === 'string' ? author : author.name}` : '';
  const text = texts.join('\n\n') || `Published under the ${license} licence${by}. Its package has no licence file.`;
  return section(`${name} ${version}${license ? ` (${license})` : ''}`, text);
}

function fontSections(): string[] {
  const folder = join(ROOT, 'public/fonts');
  const kept = readdirSync(folder).map((name) => [`fonts/${name}`, join(folder, name)] as const);
  return [...kept, ...plainFontFiles()]
    .filter(([name]) => name.endsWith('.txt'))
    .map(([name, path]) => section(name, read(path)));
}

const bundled = new Set<string>();

/** Notes the modules of a bundle. Each worker is a bundle of its own, which is made before the site's. */
export const noteModules = (): Plugin => ({
  name: 'note-modules',
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) bundled.add(id);
  },
});

/** Writes licences.txt into the site: Ajar's licence, that of each package with code in the build, and the fonts'. */
export function licences(): Plugin {
  return {
    ...noteModules(),
    name: 'licences',
    generateBundle() {
      const injected = INJECTED.map((name) => join(ROOT, 'node_modules', name));
      const folders = [...bundled].flatMap((id) => packageOf(id) ?? []).concat(injected);
      const packages = [...new Set(folders)]
        .filter((folder) => existsSync(join(folder, 'package.json')))
        .map(packageSection);
      const sections = [section('Ajar', read(ROOT, 'LICENSE')), ...new Set(packages.sort()), ...fontSections()];
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: sections.join('\n') });
    },
  };
}
