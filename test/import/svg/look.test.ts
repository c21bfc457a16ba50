import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { exportPicture } from '../../../src/export/exportPicture';
import { lacks } from '../../support/needs';
import { mismatches } from '../../support/pixels';
import { imported, page } from './support';

const DPI = 144;
const folder = mkdtempSync(join(tmpdir(), 'ajar-svg-'));
afterAll(() => rmSync(folder, { recursive: true }));

const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', `${name}.svg`), 'utf8');

async function expectSameLook(svg: string, reference = svg) {
  const { picture, images = [] } = await imported(svg);
  for (const [name, bytes] of images) writeFileSync(join(folder, name), bytes);
  const options = { bounds: 'paper', labels: 'plain', dpi: DPI, source: false } as const;
  const { bytes } = await exportPicture(picture, 'png', options, createNodeHost(folder));
  const theirs = execFileSync('rsvg-convert', ['-d', `${DPI}`, '-p', `${DPI}`], { input: reference });
  expect(await mismatches(bytes, theirs)).toEqual([]);
}

const CASES = {
  shapes: `<rect x="5" y="5" width="50" height="30" rx="9" fill="teal" stroke="black"/><rect x="60" y="5" width="20%" height="30" ry="99"/>
    <circle cx="130" cy="20" r="1em" font-size="15" fill="hsl(30 90% 50%)"/><ellipse cx="175" cy="20" rx="20" ry="9" fill="#08f8"/>
    <polygon points="30,50 45,95 5,65 55,65 15,95" fill-rule="evenodd"/><polygon points="90,50 105,95 65,65 115,65 75,95"/>
    <g fill="none" stroke="navy" stroke-width="5"><polyline points="125 90 140 55 155 90 170 55" stroke-linejoin="round" stroke-linecap="square"/>
    <line x1="10" y1="110" x2="190" y2="110" stroke-dasharray="12 4 2" stroke-dashoffset="-7"/><path d="M20 130z" stroke-linecap="round"/>
    <rect x="60" y="122" width="40" height="20" fill="gold" paint-order="stroke" stroke-width="8"/></g>`,
  'path commands': `<g fill="none" stroke="black" stroke-width="2"><path d="m10 10h30v20l-20 10zl5 50M60 30q10-30 20 0t20 0 20 0"/>
    <path d="M10 80c10-30 20 30 30 0s20 30 30 0C80 60 90 60 90 80S120 100 120 80"/><path d="M140 30a20 12 30 1110 20a1 1 0 0030 0A0 0 0 0 0 190 90"/>
    <path d="M10 120l2e1-.5.5.5 30 20L90 110 oops 10 10"/><path d="M120 130c40-60 60 20 0 0z" fill="red"/></g>`,
  transforms: `<g stroke="black" fill="pink" stroke-dasharray="3 1.3"><rect width="10" height="10" transform="translate(30,5)scale(3) rotate(30)"/>
    <rect x="80" y="10" width="30" height="30" transform="rotate(45 95 25)"/></g><path d="M0 0h30v30z" transform="matrix(-1 0 0 1 190 10),skewX(20)"/>
    <svg x="10" y="70" width="60" height="40" viewBox="0 0 10 10" preserveAspectRatio="xMaxYMid"><circle cx="5" cy="5" r="5"/></svg>
    <svg x="80" y="70" width="50" height="30" viewBox="0 0 10 10" preserveAspectRatio="xMidYMin slice"><circle cx="5" cy="5" r="5" fill="green"/></svg>
    <symbol id="s" viewBox="0 0 2 2"><path d="M0 0h2l-1 2z"/></symbol><use xlink:href="#s" x="140" y="70" width="40" height="60" fill="blue"/>`,
  styles: `<style>rect{fill:red} .a{fill:green} #b{fill:blue} g>.a:last-child{fill:orange} .c{fill:purple!important} [data-x]{fill:currentColor}</style>
    <g color="brown"><rect width="30" height="30" fill="black"/><rect class="a" x="40" width="30" height="30"/><rect id="b" class="a" x="80" width="30" height="30"/>
    <rect class="c" style="fill:black" x="120" width="30" height="30"/><rect data-x="" x="160" width="30" height="30"/><rect class="a" y="40" width="30" height="30"/></g>
    <g visibility="hidden"><circle cx="60" cy="60" r="15"/><circle cx="100" cy="60" r="15" visibility="visible" opacity=".5"/></g>
    <g display="none"><circle cx="140" cy="60" r="15" display="inline"/></g><circle cx="20" cy="110" r="15" fill="teal" style="fill:nonsense"/>
    <switch><circle cx="60" cy="110" r="15" systemLanguage="tlh"/><circle cx="100" cy="110" r="15"/><circle cx="140" cy="110" r="15"/></switch>`,
  markers: `<marker id="t" viewBox="0 0 10 10" refX="7" refY="5" markerWidth="6" markerHeight="5" orient="auto"><path d="M0 0L10 5 0 10z" fill="red"/></marker>
    <marker id="d" refX="2" refY="2" markerWidth="4" markerHeight="4"><circle cx="2" cy="2" r="2"/></marker>
    <marker id="f" markerUnits="userSpaceOnUse" markerWidth="12" markerHeight="12" orient="auto" refY="10"><path d="M2 0v10h20" fill="none" stroke="blue" stroke-width="2"/></marker>
    <g fill="none" stroke="black" stroke-width="3"><path d="M20 30L60 15 100 40" marker-start="url(#t)" marker-mid="url(#d)" marker-end="url(#t)"/>
    <path d="M20 80l40-15 40 25a20 20 0 0 1 40 0" style="marker:url(#f)"/><polygon points="130,15 180,15 160,50" marker-mid="url(#t)" marker-end="url(#t)"/>
    <path d="M20 20h40" transform="translate(0 150) scale(1.5 -1.5) rotate(-10)" marker-end="url(#t)"/></g>`,
  gradients: `<linearGradient id="a"><stop stop-color="red"/><stop offset="50%" stop-color="white"/><stop offset="1" stop-color="blue" stop-opacity=".5"/></linearGradient>
    <linearGradient id="b" xlink:href="#a" gradientTransform="rotate(90)"/><linearGradient id="c" xlink:href="#b" gradientTransform="" gradientUnits="userSpaceOnUse" x1="190" y1="10" x2="140" y2="60"/>
    <radialGradient id="r" xlink:href="#a" r="70.7%"/><rect x="10" y="10" width="50" height="50" fill="url(#a)"/><rect x="75" y="10" width="50" height="50" fill="url(#b)"/>
    <rect x="140" y="10" width="50" height="50" fill="url(#c)"/><rect x="10" y="80" width="50" height="50" fill="url(#r)"/><rect x="75" y="80" width="50" height="50" fill="url(#none) green"/>`,
  clips: `<clipPath id="r"><rect x="10" y="10" width="60" height="50"/></clipPath><clipPath id="o" clipPathUnits="objectBoundingBox"><circle cx=".5" cy=".5" r=".5"/></clipPath>
    <clipPath id="l"><path d="M10 80h20v40h40v20H10z"/></clipPath><path d="M0 30C30-40 50 120 90 20V70H30z" fill="gold" stroke="black" stroke-dasharray="6 3" clip-path="url(#r)"/>
    <g clip-path="url(#o)"><rect x="100" y="10" width="40" height="60" fill="red"/><path d="M140 10h40v60l-20-30-20 30z"/></g>
    <g clip-path="url(#l)"><circle cx="35" cy="115" r="28" fill="teal"/><path d="M0 90l80 45" stroke="black"/><circle cx="150" cy="115" r="20"/></g>`,
  text: `<g font-family="Liberation Sans" font-size="13.4"><text x="100" y="20">Start</text><text x="100" y="40">  Spaces   and
    lines </text><text x="100" y="60" font-weight="bold">Bold $1</text><text x="10" y="85">x<tspan dy="-5" font-size="9">2</tspan><tspan dy="5" fill="red">is red</tspan></text>
    <text transform="translate(150 130) rotate(-60)" style="font:italic 16px 'Liberation Serif'">Sloped</text><text x="10" y="120" xml:space="preserve">  a  b</text></g>`,
};

describe.skipIf(lacks('SVG import against librsvg', 'rsvg-convert'))('looks as librsvg draws it', () => {
  test.each(Object.entries(CASES))('%s', (_, content) => expectSameLook(page(content)));
  test.each(['graphviz', 'dvisvgm'])('%s', (name) => expectSameLook(fixture(name)));

  // librsvg has no SVG fonts.
  test('dvisvgm with its fonts', () => expectSameLook(fixture('dvisvgm-fonts'), fixture('dvisvgm')));

  // Bitmaps are always smoothed.
  test('matplotlib', () => expectSameLook(fixture('matplotlib').replace(/image-rendering:[\w-]+;?/g, '')));

  // The plain view has one weight to a label.
  test('inkscape', () => expectSameLook(fixture('inkscape').replace('font-weight="bold"', '')));
});
