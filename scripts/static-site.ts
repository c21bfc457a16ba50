import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { PAGE_POLICY } from '../src/cli/securityPolicy.ts';

/** Only in the build, because the development server runs inline scripts. */
const securityPolicy: Plugin = {
  name: 'security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${PAGE_POLICY}" />`),
};

const icon = (size: number) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' });

/** Makes the built editor a site that works offline, installs as an app, and runs only its own code. */
export const staticSite = (): Plugin[] => [
  securityPolicy,
  ...VitePWA({
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: 'Ajar',
      short_name: 'Ajar',
      description: 'A vector drawing editor for people who write in LaTeX',
      theme_color: '#2456d6',
      background_color: '#fbfbfc',
      icons: [icon(192), icon(512), { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      file_handlers: [{ action: './', accept: { 'application/x-ajr': ['.ajr'], 'application/x-jdr': ['.jdr'] } }],
    },
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: ['manifest.webmanifest'],
      ignoreURLParametersMatching: [/./],
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  }),
];
