import { createPacer } from '../../storage/slices';
import type { TypesetHost } from '../../typeset/host';
import type { Typesetter } from '../../typeset/types';
import { createTypesetter } from '../../typeset/typesetter';

async function readFont(file: string, site: string): Promise<Uint8Array> {
  const response = await fetch(new URL(`fonts/${file}`, site));
  if (!response.ok) throw new Error(`The font ${file} could not be fetched (${response.status})`);
  return new Uint8Array(await response.arrayBuffer());
}

async function loadTracer(): Promise<TypesetHost['systemGlyph']> {
  const { createGlyphTracer } = await import('../../typeset/fonts/traceGlyph');
  const trace = createGlyphTracer((width, height) =>
    new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!,
  );
  // A task for each character lets pointer events in between those of a long text.
  return (character, style) => new Promise((resolve) => setTimeout(resolve)).then(() => trace(character, style));
}

/** `site` is the address of the editor's page, which a worker cannot look up. */
export function createBrowserTypesetter(site: string): Typesetter {
  let tracer: ReturnType<typeof loadTracer> | undefined;
  return createTypesetter({
    readFont: (file) => readFont(file, site),
    pace: createPacer(),
    systemGlyph: async (character, style) => (await (tracer ??= loadTracer()))(character, style),
  });
}
