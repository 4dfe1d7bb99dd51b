import { matches } from '../document/vocabulary';
import type { Amount, Worded } from './amounts';
import type { Line, Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

/** `part` ("quota fissa") and `item` ("corrispettivo") could be anybody's: what they are of, or the words around, decide. */
const TOPICS = [
  'aside',
  'exit',
  'total',
  'regulated',
  'discount',
  'index',
  'spread',
  'bound',
  'losses',
  'fee',
  'charge',
  'part',
  'price',
  'item',
] as const;
export type Topic = (typeof TOPICS)[number];

/** What an amount is, and the words that say so. */
export interface Named {
  readonly topic?: Topic;
  readonly name?: string;
}

interface Mention extends Required<Named> {
  readonly from: number;
  readonly to: number;
  /** It is what its words are about, and not a complement as in "sconto sulla quota fissa". */
  readonly isHead: boolean;
}

const ONLY_PER_KWH: readonly Topic[] = ['price', 'spread', 'index', 'losses', 'bound'];
const NOT_THE_SELLERS: readonly Topic[] = ['regulated', 'aside', 'exit', 'total'];
const VAGUE: readonly Topic[] = ['part', 'item'];
/** In euro: above this, an unnamed sum among a sheet's estimates is one of them. */
const HIGHEST_FEE = 250;
/** How many characters back a table that came out as running text may have its headings. */
const REACH = 260;

const SPREAD_PLACE = new RegExp(
  `${WORDS.indexTerm.source}(?:(?:${WORDS.times.source})?(?:${WORDS.lossFactor.source}|\\d[.,]\\d+))?[)\\]]? ?${WORDS.plus.source}`,
);

const INDEX_FOLLOWS = new RegExp(`^ ?\\+ ?${WORDS.indexName.source}`);

function mentionsIn(text: string, per: Worded['per']): Mention[] {
  const found = TOPICS.flatMap((topic) =>
    matches(WORDS[topic === 'index' ? 'indexName' : topic], text).map(({ 0: name, index: from }) => {
      const leading = text.slice(Math.max(0, from - 50), from);
      const isHead = !WORDS.governed.test(leading) || WORDS.transparent.test(leading);
      return { topic, name, from, to: from + name.length, isHead };
    }),
  );
  // "Di approvvigionamento e profilazione": the second is governed as the first is.
  for (const one of found)
    one.isHead &&= !found.some(
      (other) =>
        !other.isHead && /^(?: ed? |\/)$/.test(text.slice(other.to, one.from)) && other.to < one.from,
    );
  const gives = (one: Mention, other: Mention): boolean =>
    other.from < one.to &&
    one.from < other.to &&
    (other.name.length > one.name.length ||
      (other.name.length === one.name.length && found.indexOf(other) < found.indexOf(one)));
  return found
    .filter(
      (one) =>
        !found.some(
          (other) =>
            gives(one, other) &&
            !(VAGUE.includes(other.topic) && !VAGUE.includes(one.topic) && one.topic !== 'price'),
        ),
    )
    .filter(({ topic, name }) =>
      per === 'kWh' ? topic !== 'total' && !WORDS.summaryFee.test(name) : !ONLY_PER_KWH.includes(topic),
    )
    .filter(({ name }) => per === 'kW-year' || !/(?:corrispettivo|costo|contributo) .*potenza/.test(name))
    .sort((a, b) => a.from - b.from);
}

/** What some words are about: their last head, or what that is of. With `heads` false, a complement will do. */
function subjectOf(text: string, per: Worded['per'], heads = true): Mention | undefined {
  const mentions = mentionsIn(text, per);
  const all = mentions.filter(({ isHead }) => isHead);
  if (all.length === 0) return heads ? undefined : mentions.find(({ topic }) => topic !== 'losses');
  const last = all.at(-1) as Mention;
  // "Spread: corrispettivo a copertura dei costi…" goes on to describe the spread.
  const describes = (one: Mention): boolean =>
    /^(?:[^,;:]{0,30}(?::|\bè\b)|, espress\w+ in [^,]*, è)/.test(text.slice(one.to, last.from)) &&
    !/[;.] /.test(text.slice(one.to, last.from));
  const head =
    all.findLast(
      ({ topic }) =>
        topic === 'discount' || (topic === 'aside' && all.some((one) => one.topic === 'discount')),
    ) ??
    all.find((one) => one.topic === 'spread' && describes(one)) ??
    (VAGUE.includes(last.topic)
      ? all.findLast(
          (one) =>
            !VAGUE.includes(one.topic) &&
            (describes(one) || last.from - one.to < 40) &&
            !/ e (?:l[a']|il|un)|, (?:l[a']|il|un)/.test(text.slice(one.to, last.from)),
        )
      : undefined) ??
    last;
  if (![...VAGUE, 'price'].includes(head.topic)) return head;
  const of = mentions.find(
    (one) =>
      one.from >= head.to &&
      !VAGUE.includes(one.topic) &&
      one.topic !== 'losses' &&
      WORDS.qualifies.test(text.slice(head.to, one.from)) &&
      !/comprensiv|netto|lordo|inclus/.test(text.slice(head.to, one.from)),
  );
  return of && (head.topic !== 'price' || of.topic !== 'charge') ? of : head;
}

/** "13 € di costi fissi", "10 €/mese (commercializzazione)", "10% di sconto". */
function namedAfter({ after, per }: Worded): Mention | undefined {
  const linked =
    /^ ?(?:\(|(?:di|per|come|a titolo di|relativ\w a\w*|a copertura d\w+) |(?=in meno|costi))/.test(after);
  const mentions = mentionsIn(after.slice(0, 70), per).filter(
    ({ topic, from }) => from < 34 && !['losses', 'index'].includes(topic),
  );
  return linked ? (mentions.find(({ topic }) => !VAGUE.includes(topic)) ?? mentions[0]) : undefined;
}

/** What the sentences before are about, as far back as each goes on from the one before it. */
function antecedentOf({ previous }: Line, per: Worded['per'], depth = 3): Mention | undefined {
  if (!previous || depth === 0) return undefined;
  const mentions = mentionsIn(previous.labelled, per).filter(
    ({ topic }) => !VAGUE.includes(topic) && topic !== 'losses',
  );
  const own = mentions.find(({ isHead }) => isHead) ?? mentions[0];
  return own ?? antecedentOf(previous, per, previous.goesOn ? depth - 1 : 0);
}

/** Whose a vague item is, by the words further off. */
function ownerOf(
  { sentence, from, per, unit, clause, after }: Worded,
  last: Amount | undefined,
  sheet: Sheet,
): Mention | Named | undefined {
  const upToIt = sentence.text
    .slice(0, from)
    .replace(WORDS.apartFrom, '')
    .replace(/.*(?:\binoltre|;| e (?:la|il|una?) )/s, '');
  const isOthers = ({ topic }: Named): boolean => NOT_THE_SELLERS.includes(topic ?? 'item');
  const near = [
    upToIt,
    sentence.column.length < 90 ? sentence.column : '',
    sentence.row,
    after.split(/, (?:gli|il|la|i|le) /)[0] ?? '',
  ]
    .map((text) =>
      mentionsIn(text, per).findLast(({ topic }) => !VAGUE.includes(topic) && !ONLY_PER_KWH.includes(topic)),
    )
    .find(Boolean);
  if (near && (isOthers(near) || near.topic === 'fee' || near.topic === 'charge')) return near;
  const [leading, around] = [
    sheet.leadingTo(sentence, from, REACH * 2),
    sheet.leadingTo(sentence, from + REACH / 2, REACH * 1.5),
  ];
  const isTariffTable =
    WORDS.network.test(leading) &&
    /quota (?:potenza|energia|variabile)/.test(around) &&
    /quota potenza|asos/.test(around);
  if (isTariffTable && !WORDS.fee.test(clause)) return { topic: 'regulated', name: 'rete' };
  const above =
    sentence.goesOn || per === 'once' || unit === '€/kW' ? antecedentOf(sentence, per) : undefined;
  if (above?.topic === 'charge' && sentence.goesOn) return above;
  return [above, last].find((one) => one && isOthers(one) && (one !== last || per === 'once'));
}

/** What an amount is. The nearest words that name anything it can be decide; `last` is the amount before it in its sentence. */
export function topicOf(amount: Worded, last: Amount | undefined, sheet: Sheet): Named {
  const { before, per, sentence, from, alone, value } = amount;
  const upToIt = sentence.text.slice(0, from);
  if (per === 'kWh' && SPREAD_PLACE.test(upToIt.slice(-120) + (value < 0 ? '-' : '')))
    return { topic: 'spread', name: '' };
  const following = sheet.text.slice(sentence.offset + amount.to).slice(0, 40);
  if (per === 'kWh' && INDEX_FOLLOWS.test(following)) return { topic: 'spread', name: '' };
  const own = before.replace(WORDS.apartFrom, '').split(WORDS.reset).at(-1) ?? '';
  const subject = (text: string | undefined, heads?: boolean): Mention | undefined =>
    subjectOf(text ?? '', per, heads);
  const continues =
    last &&
    own.length >= before.length - 3 &&
    (last.per === per ||
      last.topic === 'discount' ||
      (per !== 'kWh' && last.per !== 'kWh' && last.per !== 'percent'));
  // "Al netto di accisa (0,0227 €/kWh)": the words that an amount is bracketed to are its own.
  const bracketed = own.endsWith('(')
    ? mentionsIn(own, per).find(({ to, topic }) => to >= own.length - 2 && NOT_THE_SELLERS.includes(topic))
    : undefined;
  const head = bracketed ?? subject(own);
  const isAdded =
    per === 'kWh' && WORDS.plus.test(before) && WORDS.indexName.test(upToIt) && !WORDS.regulated.test(before);
  const symbol = /(?:^|[ ,])([a-z]{1,2}) ?=? ?$/.exec(before.replace(/(?:è )?pari a $/, ''))?.[1];
  const isSymbol =
    per === 'kWh' &&
    symbol &&
    /=|pari a/.test(before.slice(-9)) &&
    new RegExp(`${WORDS.indexTerm.source} ?\\+ ?${symbol}\\b`).test(sheet.text);
  const followsTitle = sentence.previous?.cell === sentence.cell && sentence.previous.text.length < 60;
  const trailing = namedAfter(amount);
  const found: Named | undefined =
    (isSymbol || (isAdded && head?.topic !== 'charge' && !WORDS.qvd.test(head?.name ?? ''))
      ? { topic: 'spread', name: '' }
      : undefined) ??
    (head && !(VAGUE.includes(head.topic) && trailing && !VAGUE.includes(trailing.topic))
      ? head
      : trailing) ??
    (continues && !/\p{L}{3}.*\p{L}{5}.*\p{L}{5}.*\p{L}{5}/u.test(own.replace(WORDS.index, ''))
      ? last
      : undefined) ??
    subject(before.replace(WORDS.apartFrom, '')) ??
    (continues ? last : undefined) ??
    (WORDS.credit.test(before) && per !== 'percent' ? { topic: 'discount' } : undefined) ??
    subject(sentence.row, false) ??
    subject(own, false) ??
    subject(upToIt) ??
    subject(sentence.column, false) ??
    (sentence.goesOn || followsTitle || !/\p{L}{3}/u.test(upToIt)
      ? antecedentOf(sentence, per)
      : undefined) ??
    (alone || sentence.text.length < 90
      ? (subject(sentence.intro, false) ?? subject(sentence.section, false))
      : undefined) ??
    (alone ? subject(sheet.leadingTo(sentence, from, REACH), false) : undefined);
  if (
    per === 'percent' &&
    found !== head &&
    found !== last &&
    found !== trailing &&
    !WORDS.discount.test(sentence.labelled)
  )
    return {};
  const isVague = !found?.topic || VAGUE.includes(found.topic) || found.name === 'quota energia';
  const owned = (isVague ? ownerOf(amount, last, sheet) : undefined) ?? found;
  return withPriors(amount, { topic: owned?.topic, name: owned?.name }, sheet);
}

/** Where the words say little: a sign, a title, a verb of giving or the size of the amount. */
function withPriors({ per, value, before, sentence, from }: Worded, named: Named, sheet: Sheet): Named {
  const { lowestPrice } = sheet.trade;
  if (named.topic === 'price' && /aument(?:a|era) di $/.test(before)) return { topic: 'item' };
  if (named.topic === 'index' && WORDS.limit.test(before.slice(-30))) return { topic: 'bound' };
  // The index has not been this low for years.
  if (named.topic === 'index' && Math.abs(value) < lowestPrice * 0.8) return { topic: 'spread', name: '' };
  const { topic = 'item' } = named;
  const isVague = VAGUE.includes(topic);
  const isListed =
    isVague &&
    (named.name ?? 'importo') === 'importo' &&
    WORDS.discount.test(
      `${sentence.section} ${sentence.block.rows.findLast(([first]) => first && first.top <= sentence.cell.top && WORDS.discount.test(first.plain) && first.plain.length < 20)?.[0]?.plain}`,
    ) &&
    !WORDS.aside.test(sentence.section) &&
    !/\bcost(?:a|ano|era)\b|addebit(?:at|a\b)/.test(before);
  const isNegative =
    value < 0 &&
    topic !== 'spread' &&
    !NOT_THE_SELLERS.includes(topic) &&
    WORDS.discount.test(sheet.leadingTo(sentence, from, REACH));
  if (isNegative || (isListed && per !== 'percent' && sentence.text.length < 200))
    return { topic: 'discount', name: 'sconto' };
  if (per === 'kWh' && /^perdite(?: di rete)?\W*(?:10 ?%\W*)?$/.test(sentence.column))
    return { topic: 'losses' };
  if (per === 'kWh' && value < lowestPrice && named.name?.startsWith('tariff')) return { topic: 'regulated' };
  // No charge is as large as the price: its title came out beside another's.
  if (per === 'kWh' && value > 1.5 * lowestPrice && (topic === 'fee' || topic === 'charge'))
    return { topic: 'price' };
  if (!isVague || per === 'percent') return named;
  if (
    per !== 'kWh' &&
    !named.topic &&
    value > HIGHEST_FEE &&
    WORDS.total.test(sheet.leadingTo(sentence, from, 6 * REACH))
  )
    return { topic: 'total' };
  if (per === 'kWh' && value >= lowestPrice) return { topic: 'price', name: named.name };
  return per === 'once' ? named : { topic, name: named.name };
}
