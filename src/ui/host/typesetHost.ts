import type { TypesetHost } from '../../typeset/host';
import type { Typesetter } from '../../typeset/types';
import { createTypesetter } from '../../typeset/typesetter';

async function readFont(file: string): Promise<Uint8Array> {
  const response = await fetch(new URL(`fonts/${file}`, document.baseURI));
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

export function createBrowserTypesetter(): Typesetter {
  let tracer: ReturnType<typeof loadTracer> | undefined;
  return createTypesetter({
    readFont,
    systemGlyph: async (character, style) => (await (tracer ??= loadTracer()))(character, style),
  });
}
