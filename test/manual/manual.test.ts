import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '@/locales/catalogue';
import { MESSAGES } from '@/locales/messages';
import { PAGES, PLACES } from '@/renderer/manual/places';
import { ROUTES } from '@/renderer/routes';
import { renderPage } from '../../scripts/lib/manual.mjs';

const MANUAL = join(import.meta.dirname, '../../docs/manual');
const read = (language, page) => readFileSync(join(MANUAL, language, `${page}.md`), 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const linksOf = (language, page) => found(read(language, page), /\]\(([^)]+)\)/g);

describe.each(LANGUAGES)('the manual in %s', (language) => {
  test('has the pages that the app lists', () => {
    expect(readdirSync(join(MANUAL, language)).sort()).toEqual(PAGES.map((page) => `${page}.md`).sort());
  });

  test('puts in bold only words that the app shows', () => {
    const texts = new Set(Object.values(MESSAGES).map((message) => message[language]));
    const bold = PAGES.flatMap((page) => found(read(language, page), /\*\*(.+?)\*\*/g));
    expect(bold.length).toBeGreaterThan(100);
    expect(bold.filter((name) => !texts.has(name))).toEqual([]);
  });

  test.each(PAGES)('%s has links and pictures that resolve', (page) => {
    const broken = linksOf(language, page).filter((link) => {
      if (link.startsWith('https://')) return false;
      const [file, anchor] = link.split('#');
      const path = join(MANUAL, language, file);
      if (!existsSync(path)) return true;
      return anchor !== undefined && !renderPage(readFileSync(path, 'utf8')).anchors.includes(anchor);
    });
    expect(broken).toEqual([]);
  });

  test('shows each picture of its language, and none of the other’s', () => {
    const shown = PAGES.flatMap((page) => found(read(language, page), /\(\.\.\/images\/(.+?)\)/g));
    const taken = readdirSync(join(MANUAL, 'images')).filter((name) => name.endsWith(`-${language}.webp`));
    expect(shown.sort()).toEqual(taken.sort());
  });
});

test.each(PAGES)('%s has as many sections in both languages', (page) => {
  expect(renderPage(read('it', page)).anchors).toHaveLength(renderPage(read('en', page)).anchors.length);
});

test('every route opens a section that exists', () => {
  expect(Object.keys(PLACES).sort()).toEqual(ROUTES.map(({ path }) => path).sort());
  for (const [page, anchor] of Object.values(PLACES))
    if (anchor) expect(renderPage(read('en', page)).anchors).toContain(anchor);
});

test('the app’s page has no raw HTML, no inline style, and no link that only the repository can follow', () => {
  const source = '# A\n\n<b>x</b> [in](b.md)\n\nSee [out](../c.md).\n\n## Dov’è?\n\n| n |\n| -: |\n| 1 |';
  const { html, ...outline } = renderPage(source);
  expect(outline).toEqual({ title: 'A', anchors: ['dovè'] });
  expect(html).toContain('<p>&lt;b&gt;x&lt;/b&gt; <a href="b.md">in</a></p>\n<h2>');
  expect(html).toContain('<td class="num">1</td>');
});
