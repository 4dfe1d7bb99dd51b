import { podKey } from '@/domain/identifiers';
import { found, type Findings, type Found } from '../findings';
import type { Page } from './page';
import { numbersAmong, type Token } from './tokens';

/** Every POD, with a scanner’s O and I put back as the digits that they must be. */
export function podsIn(page: Page): Found<string>[] {
  return [
    ...page.matches(
      /(?<![a-z\d])[i1l]t ?[\dol]{3} ?e ?(?:[a-z\d]{8,9}|\d{4} \d{4,5}|\d{3} \d{3} \d{2,3})(?![a-z\d])/,
    ),
  ].flatMap((span) => {
    const code = page.textOf(span).replaceAll(' ', '').toUpperCase();
    const digits = (text: string): string => text.replaceAll('O', '0').replace(/[IL]/g, '1');
    const serial = /^[\dO]{8}/.test(code.slice(6))
      ? digits(code.slice(6, 14)) + code.slice(14)
      : code.slice(6);
    return /\d{4}/.test(serial) ? [found(`IT${digits(code.slice(2, 5))}E${serial}`, span)] : [];
  });
}

export const distinctPods = (pods: readonly Found<string>[]): Found<string>[] =>
  pods.filter((pod, at) => pods.findIndex((other) => podKey(other.value) === podKey(pod.value)) === at);

function power(tokens: readonly Token[]): Found<number> | undefined {
  const [token] = numbersAmong(tokens);
  if (!token || !(token.unit === 'kW' || token.unit === undefined) || token.value <= 0) return undefined;
  return found(token.value, token);
}

const CLASS_WORDS =
  /non domestic[oia]|altri usi|usi diversi|\bbta ?[1-6]\b|\bmta ?[1-3]\b|domestic[oia]|abitazione|\btd\b|\bbusiness\b/;
const CLASS_LABEL =
  /tipo(?:logia)?(?: di| d'| del(?:la)?)? ?(?:cliente|utenza|uso|contratto|fornitura)|\buso\b|utenza|tariffa|\bcliente\b|fornitura/;

/** A bill’s notices speak of every kind of client, so a label or a short line must carry the words. */
function classPassage(page: Page, words: RegExp): Found<string> | undefined {
  const labelled = page.words(CLASS_LABEL, (text) => words.test(text) && text.length < 70);
  if (labelled) return found(page.textOf(labelled), labelled);
  for (const match of page.matches(words)) {
    const cell = match.line.cells.find(({ end }) => end > match.start);
    if (
      cell &&
      cell.end - cell.start < 90 &&
      !/\bclienti\b|\bse\b|bonus|canone|accis/.test(page.textOf(cell))
    )
      return found(page.textOf(cell), cell);
  }
  return undefined;
}

function readUse(page: Page, findings: Findings): void {
  const use = classPassage(page, CLASS_WORDS);
  const isBusiness = use && /non domestic|altri usi|usi diversi|[bm]ta ?\d|business/.test(use.value);
  findings.set('use', use && found(isBusiness ? 'business' : 'domestic', use));
  if (isBusiness) return;
  const [answer] = page.matches(/residen(?:te|za)(?: anagrafica)?\??[:\s]+(?:si|no)\b/);
  const residence = classPassage(page, /resident[ei]|residenza|seconda casa/);
  if (answer) findings.set('resident', found(page.textOf(answer).endsWith('si'), answer));
  else if (residence && !/indirizzo/.test(residence.value))
    findings.set(
      'resident',
      found(
        !/non (?:di )?residen|divers[ao] da|senza residenza|seconda casa/.test(residence.value),
        residence,
      ),
    );
  const stated = findings.passage('resident');
  findings.set('use', stated && found('domestic', stated));
}

function voltageOf(page: Page): Found<'LV' | 'MV'> | undefined {
  for (const match of page.matches(
    /(?:bassa|media) tensione|tensione[a-z :(]{0,25}\s*(?:\d[\d.,]* ?k?v|[bm]t|bassa|media)\b/,
  )) {
    const text = page.textOf(match);
    if (match.line.text.length > 160) continue;
    return found(/media|\bmt\b|\d\d ?kv|\d\d\.?000/.test(text) ? 'MV' : 'LV', match);
  }
  return undefined;
}

export function readSupply(page: Page, findings: Findings): void {
  findings.set('pod', podsIn(page)[0]);
  findings.set(
    'address',
    page.words(
      /indirizzo (?:di |della |del punto di )?(?:fornitura|prelievo)|(?:ubicazione|sede|sito|luogo|punto) (?:di |della )?fornitura|fornitura in|forniamo energia in/,
      (text) => /[a-z]{3}/.test(text) && !/^it\d/.test(text),
    ),
  );
  findings.set(
    'kW',
    page.figure(
      /pot(?:enza|\.) (?:contrattual(?:e|mente) )?(?:impegnata|impiegata|imp\.)|potenza contrattuale/,
      power,
    ) ?? page.figure(/(?<!quota )potenza(?= ?:| \(kw\)| \d|\t)/, power),
  );
  findings.set(
    'availableKw',
    page.figure(/pot(?:enza|\.) disp(?:onibile|\.)|(?<=kw\W{1,3})disponibile/, power),
  );
  findings.set('billedKw', page.figure(/potenza fatturata/, power));
  readUse(page, findings);
  findings.set('voltage', voltageOf(page));
}
