import type { PassThrough } from '@/domain/market/series';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Amount } from './amounts';
import { readComponents } from './components';
import type { Reading } from './notes';
import type { Mention } from './sheet';
import { WORDS } from '../document/sheet-words';

/** In euro a year. A larger sum is the cost of dispatching for some typical client. */
const HIGHEST_DISP_BT = 25;

const isDispatchingRate = ({ topic, name = '', per }: Amount): boolean =>
  topic === 'regulated' && per === 'kWh' && (WORDS.dispatching.test(name) || /capacit/.test(name));

/** Whether the seller sets this price for dispatching itself, and does not pass the regulated one on. */
export function isSellersOwn(amount: Amount): boolean {
  const { sentence } = amount;
  return (
    isDispatchingRate(amount) &&
    WORDS.sellerSets.test(sentence.text) &&
    !/aggiornat|dall'autorita|da arera|da terna/.test(sentence.text)
  );
}

/** A round price for dispatching or capacity, with no word of who sets it or when, may well be the seller's. */
export function isUnattributed(amount: Amount): boolean {
  const { value, sentence, role, clause } = amount;
  const words = `${sentence.goesOn ? sentence.previous?.text : ''} ${clause} ${sentence.text.split(';').length > 1 ? '' : sentence.text}`;
  return (
    isDispatchingRate(amount) &&
    role === 'term' &&
    sentence.block.kind === 'prose' &&
    Number.isInteger(roundTo(value * 1000, 6)) &&
    value < 0.005 &&
    !WORDS.attributed.test(words)
  );
}

/** Whether the seller's own prices are said to cover what is mentioned. */
function isCovered({ before, after }: Mention): boolean {
  const [subject = '', ...rest] = before.split(WORDS.covers);
  const covered = rest.at(-1);
  const isOfPrice = [WORDS.price, WORDS.fee, WORDS.part, /corrispettivi/].some((notion) =>
    notion.test(subject.slice(-110)),
  );
  const denied =
    /non (?:è |sono )?$/.test(subject) ||
    WORDS.regulated.test(subject.slice(-60)) ||
    /spesa|servizi di vendita/.test(subject.slice(-60));
  return (
    (covered !== undefined &&
      covered.length < 320 &&
      isOfPrice &&
      !denied &&
      !WORDS.coverEnds.test(covered)) ||
    WORDS.waived.test(after) ||
    WORDS.notCharged.test(before)
  );
}

/** Which regulated charges come on top of the price. `fromSummary`: the price is a summary's, which counts dispatching in. */
export function readPassThrough(
  reading: Reading,
  use: OfferDraft['use'],
  fromSummary: boolean,
): Pick<OfferDraft, 'passThrough' | 'allInclusive'> {
  const { sheet, amounts, notes } = reading;
  const mentionsOf = (notion: RegExp): Mention[] =>
    sheet
      .findAll(notion, WORDS.share)
      .filter(({ line }) => sheet.isOwn(line) && (fromSummary || !WORDS.summaryForm.test(line.text)));
  const coveredIn = (notion: RegExp): Mention | Amount | undefined =>
    mentionsOf(notion).find(isCovered) ??
    amounts.find((one) => isSellersOwn(one) && notion.test(one.before + one.labels));

  const network = mentionsOf(/trasporto|uso della rete|(?:costi|servizi|oneri) di rete/).find(isCovered);
  const system = mentionsOf(/oneri (?:generali )?di sistema/).find(isCovered);
  if (network && system) {
    notes.cite('allInclusive', network.line);
    return { allInclusive: true, passThrough: [] };
  }
  const claim =
    network ??
    system ??
    sheet
      .findAll(WORDS.allInclusive)
      .find(({ before }) => /(?:prezz|corrispettiv|tariff)\w (?:\w+ )?$/.test(before));
  if (claim && (WORDS.allInclusive.test(claim.line.text) || mentionsOf(WORDS.network).every(isCovered))) {
    const text = msg('sheets.unsupported.allInclusive', { quote: sheet.quote(claim.line) });
    if (notes.choose('allInclusive', [false, true], 'unsupported', text, claim.line))
      return { allInclusive: true, passThrough: [] };
  }

  if (sheet.commodity === 'gas') return { passThrough: readComponents(reading, isCovered) };

  const [dispatching, capacity] = [sheet.find(WORDS.dispatching), sheet.find(WORDS.capacity)];
  const counted =
    fromSummary && !dispatching
      ? notes.choose('summary', [true, false], 'assumed', msg('sheets.assumed.summary'), 'passThrough')
      : fromSummary && notes.prefer('summary', [false, true]);
  if (counted) return { passThrough: [] };
  // Maggior tutela's own element stands for dispatching and capacity together.
  const pd = sheet.find(WORDS.pd);
  const noDispatching = pd ?? coveredIn(/(?<!componente di )dispacciamento|c_?disp_?d/);
  const noCapacity = coveredIn(WORDS.capacity) ?? (capacity ? undefined : noDispatching);
  notes.cite('passThrough', noDispatching ?? (dispatching ?? capacity)?.line);
  if (!dispatching) notes.assume(msg('sheets.assumed.dispatching'), 'passThrough');
  else if (!capacity && !noCapacity) notes.assume(msg('sheets.assumed.capacity'), 'passThrough');

  const hasFixedPart = amounts.some(
    ({ topic, sentence, per, value }) =>
      topic === 'regulated' &&
      WORDS.dispatching.test(`${sentence.previous?.text} ${sentence.labelled}`) &&
      !WORDS.network.test(sentence.labelled) &&
      per === 'year' &&
      Math.abs(value) < HIGHEST_DISP_BT,
  );
  const isBusiness = use === 'business';
  // The form of 2026 has DispBT inside the seller's own fee.
  const isInFee = sheet.findAll(WORDS.dispBT).some((one) => isCovered(one) || /somma d/.test(one.before));
  const applies: readonly (readonly [PassThrough, unknown])[] = [
    ['dispatching', !noDispatching],
    ['capacity', !noCapacity],
    [
      'dispBT',
      !isInFee &&
        (!isBusiness || sheet.find(/disp.?bt/)) &&
        (sheet.find(WORDS.dispBT) ?? (hasFixedPart || sheet.find(WORDS.dispBTArticle))),
    ],
    ['pd', pd],
    ['rst', isBusiness && sheet.find(WORDS.rst)],
  ];
  return { passThrough: applies.filter(([, does]) => does).map(([id]) => id) };
}
