import MarkdownIt from 'markdown-it';

/** @typedef {import('markdown-it').Token} Token */

/**
 * The anchor that a repository's viewer gives a heading.
 * @param {string} heading
 */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** @param {Token | undefined} token */
const leavesManual = (token) =>
  token?.children?.some((child) => String(child.attrGet('href')).startsWith('../')) ?? false;

/**
 * A page as the app shows it. A paragraph that links out of the page's folder is for the repository's readers alone.
 * @param {string} source
 */
export function renderPage(source) {
  const markdown = new MarkdownIt();
  const tokens = markdown.parse(source, {}).filter((_, at, all) => {
    const opened = all.findLastIndex(({ type }, place) => place <= at && type === 'paragraph_open');
    return at > opened + 2 || !leavesManual(all[opened + 1]);
  });
  /** @param {string} tag */
  const headings = (tag) =>
    tokens.flatMap((token, at) =>
      token.type === 'heading_open' && token.tag === tag ? [tokens[at + 1]?.content ?? ''] : [],
    );
  for (const token of tokens) {
    // The content policy allows no inline style, which is how a column is aligned.
    if (token.attrGet('style')) token.attrs = [['class', 'num']];
    if (token.type === 'table_open') token.attrSet('class', 'table');
  }
  return {
    title: headings('h1')[0] ?? '',
    anchors: headings('h2').map(anchorOf),
    html: markdown.renderer.render(tokens, markdown.options, {}),
  };
}

/**
 * Turns each page of the manual into a Vue component, so that the window parses no Markdown and injects no HTML.
 * @returns {import('vite').Plugin}
 */
export const manual = () => ({
  name: 'manual',
  enforce: 'pre',
  transform(source, id) {
    if (!id.endsWith('.md')) return;
    const { html, ...outline } = renderPage(source);
    const script = `export const outline = ${JSON.stringify(outline)}; export default {};`;
    return { code: `<script>${script}</script><template><article>${html}</article></template>`, map: null };
  },
});
