import { addMonths, monthOf } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { decodeOfferCode } from '@/domain/offer/code';
import type { ChargeDraft, DiscountDraft, OfferDraft, PriceDraft } from '@/domain/offer/draft';
import { daysIn } from '../document/dates';
import type { Amount } from './amounts';
import { gasIndexIn } from './gas-terms';
import { coefficientIn, lossesByFormula, lossesOfPrices, lossesOnIndexAlone, type Losses } from './losses';
import type { Reading } from './notes';
import { statedPrice, type Stated } from './prices';
import { isDiscounted, isSame } from './restating';
import { indexScheme } from './scheme';
import { bracketIn, startIn } from './scope';
import type { Line } from './sheet';
import { WORDS } from '../document/sheet-words';

export interface EnergyReading {
  readonly energy: OfferDraft['energy'];
  /** What the price brings with it, each with the amount that it comes from. */
  readonly charges: readonly (ChargeDraft & { source: Amount })[];
  readonly discounts: readonly (DiscountDraft & { source: Amount })[];
  /** Amounts that are called a price or a spread, and come on top of it. */
  readonly extras: readonly Amount[];
}

type Details = Pick<OfferDraft, 'code' | 'use' | 'signFrom' | 'signUntil'>;

/** From this day a household's price includes the losses, by ARERA's 386/2025. */
const NEW_FORM = '2026-04-01';

function readLosses(
  stated: Stated | undefined,
  indexed: boolean,
  lines: readonly Line[],
  reading: Reading,
  details: Details,
): Losses | undefined {
  const { sheet, amounts, notes } = reading;
  // A summary's formula may hold another figure than the terms': the same with losses, or with other charges.
  const isOfAnother = (line: Line): boolean =>
    stated !== undefined &&
    amounts.some((one) => one.sentence === line && one.topic === 'spread') &&
    !amounts.some((one) => one.sentence === line && isSame(one, stated.first));
  const formulas = indexed ? lossesByFormula(lines.filter((line) => !isOfAnother(line))) : [];
  const general = lossesOfPrices(sheet, amounts, indexed).filter(({ start }) =>
    lines.some((line) => line.start === start),
  );
  const near = general.filter(({ start }) => start >= (stated?.first.sentence.start ?? 0) - 300);
  // A "contributo sui consumi" outside the price's formula is a charge like any other: what is said of the price is not said of it.
  const isApart =
    indexed &&
    stated &&
    WORDS.ownCharge.test(stated.first.name ?? '') &&
    !WORDS.index.test(stated.first.sentence.text);
  const ofIt = isApart
    ? general.find(
        (line) =>
          WORDS.ownCharge.test(line.text) ||
          (WORDS.allPrices.test(line.text) && line.start > stated.first.start),
      )
    : (near[0] ?? general[0]);
  const said =
    formulas[0] ??
    ofIt ??
    (indexed ? lossesOnIndexAlone(lines) : undefined) ??
    (isApart && general.length > 0 ? { ...stated.first.sentence, losses: 'included' as const } : undefined);
  const losses = stated?.losses ?? said?.losses;
  notes.cite('energy.losses', stated?.losses ? stated.first.passage : said);
  if (!stated || stated.price === 0) {
    if (formulas.some((one) => one.losses !== formulas[0]?.losses))
      notes.add('contradiction', 'warning', msg('sheets.contradiction.formulas'), 'energy.losses');
    return losses ?? 'included';
  }
  if (
    losses &&
    formulas.some((one) => one.losses !== losses) &&
    formulas.every((one) => one.losses !== stated.losses)
  )
    return notes.choose<Losses>(
      'losses',
      [losses, losses === 'added' ? 'included' : 'added'],
      'contradiction',
      msg('sheets.contradiction.losses', { losses }),
      'energy.losses',
    );
  if (losses)
    return stated.losses || formulas.length > 0
      ? losses
      : notes.prefer<Losses>('losses', [losses, losses === 'added' ? 'included' : 'added']);
  const isNewForm =
    details.use !== 'business' &&
    ((details.signUntil ?? details.signFrom ?? '') >= NEW_FORM
      ? /corrispettivo per il consumo|c_?disp_?d/
      : /corrispettivi definiti dal venditore/
    ).test(sheet.text);
  if (isNewForm) {
    notes.assume(msg('sheets.assumed.lossesIncluded'), 'energy.losses');
    return notes.prefer<Losses>('losses', ['included', 'added']);
  }
  return notes.choose<Losses | undefined>(
    'losses',
    [undefined, 'included'],
    'missing',
    msg('sheets.missing.losses'),
    'energy.losses',
  );
}

function boundsOf({ amounts, notes }: Reading): Pick<PriceDraft, 'indexCap' | 'indexFloor'> {
  const bounds: Pick<PriceDraft, 'indexCap' | 'indexFloor'> = {};
  for (const amount of amounts.filter(({ topic, role }) => topic === 'bound' && role === 'term')) {
    const field = WORDS.floor.test(amount.before) ? 'indexFloor' : 'indexCap';
    if (!WORDS.indexName.test(amount.sentence.labelled) && bounds[field] !== amount.value) continue;
    bounds[field] ??= amount.value;
    notes.take(`energy.${field}`, amount);
  }
  return bounds;
}

/** "PUN maggiorato del 5%". Ten per cent is the losses. */
function indexRise({ sheet, amounts, notes }: Reading): number | undefined {
  const rise = amounts.find(
    ({ per, before }) => per === 'percent' && WORDS.rise.test(before) && WORDS.index.test(before.slice(-60)),
  );
  if (rise) notes.used.add(rise);
  return rise && (sheet.commodity === 'gas' || rise.value < 10 || rise.value > 10.4)
    ? 1 + rise.value / 100
    : undefined;
}

/** The fixed price or the spread of the first months, and those that follow it. */
export function readEnergy(reading: Reading, details: Details): EnergyReading {
  const { sheet, amounts, notes, term } = reading;
  const code = decodeOfferCode(details.code ?? '');
  const isGas = sheet.commodity === 'gas';
  const indexLines = sheet.ownLines.filter(
    ({ text }) =>
      sheet.trade.index.test(text) &&
      !WORDS.notIndexed.test(text) &&
      !WORDS.past.test(text) &&
      !WORDS.example.test(text),
  );
  const perKwh = amounts.filter(({ per, role }) => per === 'kWh' && role !== 'example');
  // An unnamed amount in the sentence that brings the index in is its spread.
  const unnamed = perKwh.some(({ topic }) => topic === 'spread')
    ? undefined
    : perKwh.find(
        ({ topic, sentence, name = '' }) =>
          (topic === 'item' || topic === 'part') &&
          indexLines.some(
            (line) => line === sentence || (WORDS.surcharge.test(name) && line.text.includes(name)),
          ),
      );
  const stated = perKwh.filter(
    (one) =>
      one.topic === 'price' ||
      one.topic === 'spread' ||
      one === unnamed ||
      (unnamed?.name &&
        one.name === unnamed.name &&
        one.sentence.block === unnamed.sentence.block &&
        one.sentence.block.kind === 'table'),
  );
  const terms = stated.some(({ role }) => role === 'term')
    ? stated.filter(({ role }) => role === 'term')
    : stated;
  const spreads = terms.filter((one) => one.topic !== 'price' && !isDiscounted(one, amounts));
  const wholes = terms.filter((one) => one.topic === 'price' && !isDiscounted(one, amounts));

  // The words that bring the index in may be some sentences before its spread.
  const turns = sheet.ownLines.flatMap((line) => {
    const month = WORDS.discount.test(line.text) ? undefined : startIn(line.labelled, term);
    return month && (WORDS.index.test(line.text) || WORDS.indexedOffer.test(line.text))
      ? [{ line, month }]
      : [];
  });
  const saysIndexed = code
    ? code.price === 'indexed'
    : WORDS.indexedOffer.test(sheet.text.slice(0, 1500)) || !WORDS.fixedOffer.test(sheet.text);
  const isHeld = ({ sentence, from }: Amount): boolean =>
    WORDS.fixedPrice.test(
      `${sentence.labelled} ${sentence.intro} ${from < 30 ? sheet.leadingTo(sentence, 0, 340) : ''}`,
    );
  const first = wholes.find(({ fromMonth }) => !fromMonth);
  const block =
    first && spreads.length > 0 && isHeld(first)
      ? bracketIn(`${sheet.leadingTo(first.sentence, first.from, 340)}¤${first.after}`)
      : undefined;
  const isOpen =
    first?.name !== undefined && !block?.to && !turns[0] && spreads.some(({ fromMonth }) => !fromMonth);
  const indexed =
    !first || (first.name === undefined && !turns[0] && spreads.length > 0)
      ? spreads.length > 0 || (indexLines.length > 0 && (saysIndexed || !WORDS.fixedOffer.test(sheet.text)))
      : isOpen && (isHeld(first) || code?.price === 'fixed' || wholes.length === 1)
        ? notes.choose(
            'kind',
            [saysIndexed, !saysIndexed],
            'unsupported',
            msg('sheets.unsupported.mixed'),
            'energy.index',
          )
        : Boolean(block?.to) ||
          isOpen ||
          (saysIndexed &&
            indexLines.length > 0 &&
            !isHeld(first) &&
            (spreads.length > 0 ? spreads.some(({ fromMonth }) => !fromMonth) : code !== undefined));

  const firstSpread = spreads[0];
  const startOf = (one: Amount): number => {
    const turn = turns.findLast(({ line }) => line.start <= one.start);
    if (one.fromMonth || one.topic === 'price') return one.fromMonth ?? 1;
    if (!indexed) return (turn ?? turns[0])?.month ?? 0;
    return turn &&
      firstSpread &&
      turn.line.start > firstSpread.start &&
      one.start - turn.line.start < 2000 &&
      one.value !== firstSpread.value
      ? turn.month
      : 1;
  };
  const groups = Map.groupBy([...spreads, ...wholes.filter((one) => !indexed || one.fromMonth)], startOf);
  // Among the index's past values, a whole price is one more of them.
  const isIllustration = (one: Amount): boolean =>
    !isHeld(one) &&
    amounts.some(
      ({ role, per, start, value }) =>
        role === 'example' &&
        per === 'kWh' &&
        Math.abs(start - one.start) < 700 &&
        Math.abs(value - one.value) < one.value / 4,
    );
  for (const one of stated)
    if (
      !indexed ||
      !wholes.includes(one) ||
      isIllustration(one) ||
      (block?.to && one.value <= (first?.value ?? 0))
    )
      notes.used.add(one);
  const turnAt = indexed
    ? Math.min(...turns.map(({ line }) => line.start).filter((at) => at > (firstSpread?.start ?? 0)))
    : (turns[0]?.line.start ?? Infinity);
  const isLater = (line: Line): boolean =>
    line.start >= turnAt &&
    line.start - turnAt < 2000 &&
    !terms.some((one) => one.sentence === line && startOf(one) === 1) &&
    (indexed || WORDS.index.test(line.text) || WORDS.spread.test(line.text));
  const mainLines = sheet.ownLines.filter((line) => !isLater(line));

  const main = statedPrice(groups.get(1) ?? [], 'energy', reading);
  const losses = isGas ? undefined : readLosses(main, indexed, mainLines, reading, details);
  const energy: OfferDraft['energy'] = { price: main?.price, bands: main?.bands ?? 'mono', losses };
  const indexOf = (spread: Stated | undefined): PriceDraft['index'] =>
    isGas
      ? gasIndexIn([...indexLines.filter((line) => line === spread?.first.sentence), ...indexLines], reading)
      : 'PUN';
  if (indexed) {
    notes.cite('energy.index', indexLines[0]);
    const scheme = indexScheme(reading, mainLines, code, 'energy');
    const bands = scheme === 'hourly' && typeof main?.price !== 'object' ? scheme : (main?.bands ?? scheme);
    Object.assign(energy, {
      index: indexOf(main),
      bands,
      coefficient: coefficientIn(indexLines, sheet) ?? indexRise(reading),
      ...boundsOf(reading),
    });
    if (!sheet.trade.index.test(sheet.text))
      notes.doubt('unsupported', msg('sheets.unsupported.index'), 'energy.index');
  }
  const isNone = indexLines.some(({ text }) => WORDS.noSpread.test(text));
  const namesSpread =
    sheet.findAll(WORDS.spread, WORDS.noSpread).find(({ line }) => mainLines.includes(line) && !isNone) ??
    indexLines.find(({ text }) => /(?:pun|gme|psv\w{0,3}|cmem) ?\+/.test(text));
  if (!main && indexed && !namesSpread) {
    energy.price = 0;
    if (sheet.findOwn(WORDS.noSpread)) notes.cite('energy.price', sheet.findOwn(WORDS.noSpread));
    else notes.choose('spread', [0], 'assumed', msg('sheets.assumed.noSpread'), 'energy.price');
  } else if (!main)
    notes.doubt('missing', msg(indexed ? 'sheets.missing.spread' : 'sheets.missing.price'), 'energy.price');

  const starts = [...groups.keys()].filter((month) => month > 1).sort((a, b) => b - a);
  energy.periods = starts
    .flatMap((fromMonth, at) => {
      const later = statedPrice(groups.get(fromMonth) ?? [], `energy.periods.${at}`, reading);
      if (later?.price === undefined) return [];
      const follows = later.first.topic !== 'price';
      const lines = sheet.ownLines.filter((line) => isLater(line) || line === later.first.sentence);
      const own =
        follows && !indexed ? (lossesByFormula(lines)[0] ?? lossesOnIndexAlone(lines))?.losses : undefined;
      const bands =
        later.bands ??
        (!follows
          ? 'mono'
          : indexed
            ? energy.bands
            : indexScheme(reading, lines, undefined, `energy.periods.${at}`));
      return [
        {
          fromMonth,
          index: follows ? indexOf(later) : undefined,
          bands,
          price: later.price,
          losses: later.losses ?? own ?? losses ?? 'added',
        },
      ];
    })
    .filter(
      (period) =>
        period.index !== energy.index || JSON.stringify(period.price) !== JSON.stringify(energy.price),
    );

  // A fixed price that starts on a set day: until then the client pays the indexed one.
  const waiting = indexed ? undefined : indexLines.find(({ text }) => WORDS.beforeDay.test(text));
  const day = waiting && daysIn(waiting.text).at(-1)?.value;
  const { index, bands, price } = energy.periods.find((period) => period.index) ?? {};
  if (day && index) energy.periods.push({ until: addMonths(monthOf(day), -1), index, bands, price, losses });
  else if (day) notes.doubt('unsupported', msg('sheets.unsupported.mixed'), waiting);

  // A fixed price on each month's first kWh: the index and the spread are not due on those.
  const fixedBlock = first && block?.to ? { source: first, bracket: block, months: first.months } : undefined;
  return {
    energy,
    charges: [
      ...(main?.steps.map((step) => ({ ...step, losses })) ?? []),
      ...(fixedBlock
        ? [{ ...fixedBlock, amount: fixedBlock.source.value, per: 'kWh' as const, losses }]
        : []),
    ],
    discounts: fixedBlock
      ? [{ ...fixedBlock, label: 'Indice e spread non dovuti', amount: 100, per: 'percent', of: 'energy' }]
      : [],
    extras: main?.others ?? [],
  };
}
