/** Some text on a page. `y` is its baseline and grows downwards; `size` is that of its type. */
export interface Box {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

/** Gaps, as shares of the size of the type. */
const WORD_GAP = 0.15;
const CELL_GAP = 1.05;

const BULLET = /^[^\p{L}\d€%]$/u;

/** Boxes that share a baseline, from the top down, each line from the left. */
export function linesOf(boxes: readonly Box[], tolerance = 0.45): Box[][] {
  const lines: { lead: Box; boxes: Box[] }[] = [];
  for (const box of boxes.toSorted((a, b) => a.y - b.y)) {
    const line = lines.at(-1);
    if (line && box.y - line.lead.y <= tolerance * Math.max(box.size, line.lead.size)) {
      line.boxes.push(box);
      if (box.text.length > line.lead.text.length) line.lead = box;
    } else lines.push({ lead: box, boxes: [box] });
  }
  return lines.map((line) => line.boxes.sort((a, b) => a.left - b.left));
}

function joined(run: Box, box: Box): Box {
  const raised = box.size < run.size * 0.85 && box.y < run.y - run.size * 0.15;
  // A footnote's number must not become the last digit of a price.
  const apart =
    box.left - run.right > WORD_GAP * Math.min(run.size, box.size) || (raised && /^\d/.test(box.text));
  const lead = box.text.length > run.text.length ? box : run;
  const text = run.text + (apart ? ' ' : '') + box.text;
  return { text, left: run.left, right: Math.max(run.right, box.right), y: lead.y, size: lead.size };
}

/** Justified type in a narrow column has wide gaps, but all of one width and between words. */
function isJustified(runs: readonly Box[]): boolean {
  const gaps = runs.slice(1).map((run, at) => (run.left - (runs[at]?.right ?? 0)) / run.size);
  const words = runs.filter(({ text }) => /^\p{Ll}\S*\s*$/u.test(text));
  return (
    gaps.length >= 2 &&
    Math.max(...gaps) < Math.min(4, Math.min(...gaps) + 0.25) &&
    words.length >= runs.length / 2
  );
}

/** Joins letters and words into runs: a line of a paragraph, or of a table's cell. */
export function runsOf(boxes: readonly Box[]): Box[] {
  return linesOf(boxes)
    .flatMap((line) => {
      const runs: Box[] = [];
      line.forEach((box, at) => {
        const before = line[at - 1];
        // Some writers make bold by printing twice.
        if (before?.text === box.text && box.left - before.left < (box.right - box.left) / 4) return;
        const run = runs.at(-1);
        const reach = run ? (BULLET.test(run.text.trim()) ? 4 : CELL_GAP) * Math.max(run.size, box.size) : 0;
        if (run && box.left - run.right < reach) runs[runs.length - 1] = joined(run, box);
        else runs.push(box);
      });
      return isJustified(runs) ? [runs.reduce(joined)] : runs;
    })
    .map((run) => ({ ...run, text: run.text.replace(/\s+/g, ' ').trim() }));
}
