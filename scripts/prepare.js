// Builds the package when npm packs it, links it, or installs it from git for another project.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

// npm also runs this after it has installed this folder's own dependencies, when no build is wanted.
const { npm_command: command, INIT_CWD: startedIn = '.' } = process.env;
const isOwnInstall = ['install', 'ci'].includes(command) && realpathSync(startedIn) === realpathSync('.');

// `npm pack` prints the name of the tarball, so the build's output goes to standard error.
if (!isOwnInstall) execSync('npm run build && npm run build:types', { stdio: ['ignore', 2, 2] });
