import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onPath, output, ROOT, run, say } from './run.mjs';
import { ELECTRON_LIBRARIES } from './system-packages.mjs';

const { version, description } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/**
 * @param {string} app the folder that electron-builder made
 * @param {string} release
 */
function makeArchive(app, release) {
  const name = `lucerna-${version}-linux-${process.arch}`;
  const archive = join(release, `${name}.tar.gz`);
  run('tar', ['-czf', archive, '--owner=0', '--group=0', `--transform=s,^\\.,${name},S`, '-C', app, '.']);
  return archive;
}

/**
 * @param {string} app
 * @param {string} release
 */
function makeDeb(app, release) {
  const architecture = output('dpkg', ['--print-architecture']);
  const tree = join(release, 'deb');
  /** @param {string} path */
  const place = (path) => {
    mkdirSync(dirname(join(tree, path)), { recursive: true, mode: 0o755 });
    return join(tree, path);
  };
  rmSync(tree, { recursive: true, force: true });
  cpSync(app, place('opt/lucerna'), { recursive: true, verbatimSymlinks: true });
  // Chromium's sandbox needs this where the system denies user namespaces.
  chmodSync(place('opt/lucerna/chrome-sandbox'), 0o4755);
  symlinkSync('/opt/lucerna/bin/lucerna', place('usr/bin/lucerna'));
  cpSync(join(ROOT, 'packaging/linux/lucerna.desktop'), place('usr/share/applications/lucerna.desktop'));
  cpSync(join(ROOT, 'packaging/icon.png'), place('usr/share/icons/hicolor/512x512/apps/lucerna.png'));
  cpSync(join(ROOT, 'packaging/icon.svg'), place('usr/share/icons/hicolor/scalable/apps/lucerna.svg'));
  cpSync(join(ROOT, 'LICENSE'), place('usr/share/doc/lucerna/copyright'));
  const control = {
    Package: 'lucerna',
    Version: version,
    Architecture: architecture,
    Maintainer: 'The Lucerna project',
    'Installed-Size': parseInt(output('du', ['-sk', tree]) ?? '0'),
    Depends: ELECTRON_LIBRARIES.map((name) => `${name}t64 | ${name}`).join(', '),
    Recommends: 'xdg-utils',
    Section: 'misc',
    Priority: 'optional',
    Description: description,
  };
  writeFileSync(
    place('DEBIAN/control'),
    Object.entries(control)
      .map(([field, value]) => `${field}: ${value}\n`)
      .join(''),
  );
  const deb = join(release, `lucerna_${version}_${architecture}.deb`);
  run('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z6', '--build', tree, deb]);
  rmSync(tree, { recursive: true });
  return deb;
}

/**
 * Made with the system's own tools, as electron-builder would download others.
 * @param {string} release the folder that electron-builder wrote to
 */
export function makeLinuxPackages(release) {
  const app = join(release, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  process.umask(0o022);
  run('chmod', ['-R', 'a+rX', app]);
  say(makeArchive(app, release));
  say(onPath('dpkg-deb').length > 0 ? makeDeb(app, release) : 'No .deb was made: dpkg-deb is missing.');
}
