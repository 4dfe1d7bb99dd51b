import { lastDayOf } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { commonRange } from '@/domain/offer/range';
import type { Offer } from '@/domain/offer/schema';
import { readDay, readMonth } from '../table/dates';
import { startIn, type Start } from './days';
import { itemsOf, type Draft, type Item } from './drafts';
import { termIn, type Facts } from './facts';
import { boundsIn, type Bounds } from './figures';
import { isOfSigning, sentencesOf, validityIn, type Validity } from './notes';
import type { OfferReader } from './reader';
import { withRemarks, type Scope } from './remarks';
import { only } from './words';

const UNLIMITED =
  /^(tutt[ie]|qualsiasi|qualunque|all|any|oltre|illimitat[oa]|indeterminat[oa]|nessun limite|senza limit[ei]|no limit|unlimited|∞|0)$/;

function boundsOf(item: Item, reader: OfferReader): Bounds | [] {
  const { field, spot } = item;
  if (UNLIMITED.test(spot.text)) return [];
  const isUpper = field.role === 'classTo' || /\b(max|massima|fino)/.test(field.key);
  const side = isUpper ? 'max' : field.role === 'classFrom' || /\bmin/.test(field.key) ? 'min' : '';
  // A spreadsheet's own number has no thousands marks.
  const text = typeof spot.value === 'number' ? spot.value.toFixed(4) : spot.text;
  const bounds = boundsIn(text, field.texts.join(' ')) ?? boundsIn(`${side} ${text}`, field.texts.join(' '));
  if (!bounds) throw reader.unreadable(item);
  return field.role === 'power' ? { ...bounds, unit: 'kW' } : bounds;
}

function limitsOf(draft: Draft, facts: Facts, reader: OfferReader): Offer['limits'] {
  const items = itemsOf(draft, 'class', 'classFrom', 'classTo', 'power');
  const all = [
    ...items.flatMap((item) => boundsOf(item, reader)),
    facts.volume ?? [],
    facts.power ?? [],
  ].flat();
  const own = reader.commodity === 'gas' ? 'Smc' : 'kWh';
  const limits: NonNullable<Offer['limits']> = {};
  for (const { range, unit } of all) {
    // A class in the other commodity's unit is a title's, about the other's offers.
    if (unit && unit !== own && (unit !== 'kW' || own === 'Smc')) {
      if (items[0]) throw reader.unreadable(items[0]);
      continue;
    }
    const common = commonRange(limits[unit ?? own], range);
    if (common) limits[unit ?? own] = common;
    if (unit || all.some((other) => other.unit === own)) continue;
    // Only a class too small for kWh can be mistaken.
    if (own === 'kWh' && Math.max(...Object.values(range)) < 1000)
      reader.doubt('assumed', msg('priceList.finding.classUnit'), 'limits');
    else reader.say('assumed', 'note', msg('priceList.finding.classUnit'), 'limits');
  }
  if (items.length > 0) reader.cite('limits', items);
  return Object.keys(limits).length > 0 ? limits : undefined;
}

function termOf(draft: Draft, facts: Facts, reader: OfferReader): number | undefined {
  const [item] = itemsOf(draft, 'term');
  if (!item) return facts.term;
  const { text } = item.spot;
  if (UNLIMITED.test(text)) return undefined;
  const term = /^\d+([.,]0+)?$/.test(text)
    ? parseInt(text) * (/anni|years/.test(item.field.key) ? 12 : 1)
    : (termIn(text) ?? startIn(text, true)?.term);
  if (!term)
    reader.doubt(
      'unpriced',
      msg('priceList.finding.unpriced', { text: `${item.field.heading}: ${item.spot.value}` }),
      'termMonths',
    );
  return term;
}

function startOf(draft: Draft, facts: Facts, reader: OfferReader): Start | undefined {
  const [item] = itemsOf(draft, 'start');
  // A period of supply gives its start too.
  if (!item) return startIn(itemsOf(draft, 'term')[0]?.spot.text ?? '', true) ?? facts.start;
  const { value, text } = item.spot;
  if (UNLIMITED.test(text) || /^(immediat[ao]|liber[ao]|prim[ao] (data|mese) utile|asap)$/.test(text))
    return undefined;
  const month = readMonth(value);
  const start = month ? { months: [month] } : startIn(text);
  if (start) reader.cite('startMonths', [item]);
  else reader.unread(`${item.field.heading}: ${value}`);
  return start;
}

function validityOf(draft: Draft, reader: OfferReader): Validity {
  const own = sentencesOf(itemsOf(draft, 'note').map(({ spot }) => spot)).map(({ text }) => text);
  const said = [own, ...reader.setting.notes].map((texts) => texts.filter(isOfSigning).map(validityIn));
  const noted = (end: keyof Validity): string | undefined =>
    said.map((layer) => only(layer.map((one) => one[end]))).find(Boolean);
  let [from, until] = [noted('from'), noted('until')];
  for (const item of itemsOf(draft, 'signFrom', 'signUntil')) {
    const [day, range, month] = [
      readDay(item.spot.value),
      validityIn(item.spot.text),
      readMonth(item.spot.value),
    ];
    if (day && item.field.role === 'signFrom') from = day;
    else if (day) until = day;
    else if (range.from ?? range.until) [from, until] = [range.from ?? from, range.until ?? until];
    else if (month && item.field.role === 'signFrom') from = `${month}-01`;
    else if (month) until = lastDayOf(month);
    else throw reader.unreadable(item);
  }
  return { from, until };
}

/** Who may sign the offer, when, and for how long. */
export function scopeOf(draft: Draft, facts: Facts, reader: OfferReader): Scope {
  const isGas = reader.commodity === 'gas';
  const { use, voltage, residence } = facts;
  const { from, until } = validityOf(draft, reader);
  const start = startOf(draft, facts, reader);
  const scope: Scope = {
    // Electricity has a condominium's common parts among its other uses.
    use: use === 'any' ? undefined : use === 'condominium' && !isGas ? 'business' : use,
    residence: isGas ? undefined : residence,
    voltage: isGas || voltage === 'any' ? undefined : voltage,
    signFrom: from,
    signUntil: until,
    termMonths: termOf(draft, facts, reader) ?? start?.term,
    startMonths: start?.months,
    limits: limitsOf(draft, facts, reader),
  };
  return withRemarks(scope, draft, reader);
}
