import type { SkippedOffer } from '@/domain/catalogue/listing';
import type { ListedOffer } from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import { ofCommodity } from '@/domain/offer/finding';
import type { Offer } from '@/domain/offer/schema';
import { offerFaults } from '@/domain/offer/validate';
import { Refusal, unlessRefused } from '@/domain/refusal';
import { shortened } from '@/domain/text';
import type { CommodityId } from '@/domain/units';
import { readMonth } from '../table/dates';
import { placeIn, quoted } from '../table/sheet';
import { commissionOf, extrasOf } from './charges';
import { itemsOf, type Draft, type Item } from './drafts';
import { energyOf } from './energy';
import { factsIn, isHedged, nearest, stated, type Facts } from './facts';
import { unitsSpelt } from './figures';
import { sentencesOf } from './notes';
import { ask, OfferReader, type Reading, type Setting } from './reader';
import { scopeOf } from './scope';
import { COMMISSION, only } from './words';

export interface Made extends ListedOffer {
  /** The list's own words that may set it apart from a namesake. */
  readonly marks: readonly string[];
  readonly warning?: Message | undefined;
}

const textOf = (draft: Draft, role: 'name' | 'code' | 'supplier', max: number): string | undefined =>
  shortened(String(itemsOf(draft, role)[0]?.spot.value ?? ''), max) || undefined;

function commodityByUnits(texts: readonly string[]): CommodityId | undefined {
  return only(
    texts
      .flatMap(unitsSpelt)
      .map((unit) => (unit.includes('Smc') ? 'gas' : unit.includes('kWh') ? 'electricity' : undefined)),
  );
}

/** By its own cells, its headings and what stands around it. €/MWh alone does not tell. */
function commodityOf(
  draft: Draft,
  own: Facts,
  near: Facts,
  { notes, facts }: Setting,
): CommodityId | undefined {
  const prices = itemsOf(draft, 'price', 'spread');
  const cells = prices.flatMap(({ spot, units }) => [spot.text, ...units]);
  const classes = itemsOf(draft, 'class', 'classFrom', 'classTo')
    .map(({ field, spot }) => `${field.key} ${spot.text}`)
    .join(' ');
  const isElectric =
    prices.some(({ band }) => band) || Boolean(own.voltage) || itemsOf(draft, 'losses').length > 0;
  return (
    own.commodity ??
    commodityByUnits(cells) ??
    only(cells.map((text) => factsIn(text).commodity)) ??
    near.commodity ??
    commodityByUnits(prices.flatMap(({ field }) => field.texts)) ??
    facts.commodity ??
    (isElectric ? 'electricity' : undefined) ??
    notes.map(commodityByUnits).find(Boolean) ??
    (/smc/.test(classes) ? 'gas' : /kwh/.test(classes) ? 'electricity' : undefined) ??
    only(notes.flat().map((text) => (/perdite|losses/.test(text) ? 'electricity' : factsIn(text).commodity)))
  );
}

/** Says what was not priced, and gives the conditions to show. Nothing of a commission passes. */
function leftoversOf(draft: Draft, reader: OfferReader): string[] | undefined {
  for (const { field, spot } of itemsOf(draft, 'unknown')) {
    const heading = typeof field.at === 'number' ? `${field.heading}: ${quoted(spot.value)}` : field.heading;
    const text = msg('priceList.finding.unknown', { heading });
    // What lowers the cost, or is due only on leaving, cannot make the offer look better than it is.
    if (/scont|bonus|discount|recesso|penal|exit|deposit|cauzion|tolleranz/.test(field.key))
      reader.say('unknown-column', 'warning', text);
    else reader.doubt('unknown-column', text);
  }
  for (const { field, spot } of itemsOf(draft, 'kind'))
    if (
      /\b(mist[oa]|mix(ed)?|ibrid[oa]|hybrid|blend\w*|cap|tetto|flat|tutto (incluso|compreso)|all.in\w*)\b|%/.test(
        spot.text,
      )
    )
      reader.doubt(
        'unpriced',
        msg('priceList.finding.unpriced', { text: `${field.heading}: ${spot.value}` }),
      );
  const notes = itemsOf(draft, 'note').filter(({ spot }) => !COMMISSION.test(spot.text));
  return notes.length > 0 ? notes.map(({ spot }) => shortened(String(spot.value), 4000)) : undefined;
}

function make(draft: Draft, name: string, setting: Setting, reading: Reading): Made | undefined {
  const { sheet } = setting.table;
  const [price] = itemsOf(draft, 'price', 'spread');
  const [{ spot: first }] = draft.items as [Item];
  const place = placeIn(sheet, first.row, setting.table.isAcross ? first.column : undefined);
  if (!price) throw new Refusal(msg('priceList.skip.noPrice'), { place });
  const own = nearest(...itemsOf(draft, 'kind').map(({ spot }) => factsIn(spot.text)), draft.facts);
  // A name is made to sell, so only its plainest words count.
  const {
    commodity: sold,
    pricing,
    index,
    term,
  } = factsIn(itemsOf(draft, 'name')[0]?.spot.text.replace(/\bpower\b/, '') ?? '');
  const near = nearest(...draft.sections.map(({ text }) => (isHedged(text) ? {} : factsIn(text))), {
    commodity: sold,
    pricing,
    index,
    term,
  });
  const notes = [
    ...draft.sections.map((section) => sentencesOf([section]).map(({ text }) => text)),
    ...setting.notes,
  ];
  const commodity =
    commodityOf(draft, own, near, { ...setting, notes }) ?? ask(reading, 'commodity', price.field);
  if (!commodity) return undefined;

  const around = nearest(near, setting.facts);
  const reader = new OfferReader(reading, { ...setting, notes }, commodity);
  const fields = {
    name,
    commodity: commodity === 'gas' ? commodity : undefined,
    supplier: setting.fields.some(({ role, samples }) => role === 'supplier' && samples.length > 1)
      ? textOf(draft, 'supplier', 200)
      : reading.supplier,
    code: textOf(draft, 'code', 64),
    ...scopeOf(draft, nearest(own, around), reader),
    energy: stated(energyOf(draft, own, around, reader)),
    ...extrasOf(draft, reader),
    conditions: leftoversOf(draft, reader),
  };
  const commission = commissionOf(draft, reader);
  if (reader.isWaiting) return undefined;
  const offer: Offer = stated({
    ...fields,
    unconfirmed: reader.isDoubted || undefined,
    source: stated({ kind: 'list' as const, name: shortened(reading.file, 300), date: reading.day }),
    evidence: reader.evidence,
    findings: reader.findings.length > 0 ? ofCommodity(reader.findings, fields) : undefined,
  });
  const [fault] = offerFaults(offer);
  if (fault) {
    const isPrice = fault.field.startsWith('energy.p');
    throw isPrice
      ? reader.refusal(price, msg('priceList.skip.impossible', { text: String(price.spot.value) }))
      : new Refusal(
          msg('common.located', { at: msg('offer.field', { field: fault.field }), cause: fault.fault }),
          { place },
        );
  }
  const cells = (...roles: Parameters<typeof itemsOf>[1][]): string =>
    itemsOf(draft, ...roles)
      .map(({ spot }) => spot.value)
      .join('–');
  return {
    offer,
    commission: commission ?? undefined,
    warning: commission === null ? msg('priceList.warning.commission', { name }) : undefined,
    marks: [
      draft.variant ?? '',
      cells('class', 'classFrom', 'classTo'),
      cells('term').replace(/^\d+$/, '$&M'),
      itemsOf(draft, 'start')
        .map(
          ({ field, spot }) =>
            `${field.heading} ${readMonth(spot.value)?.split('-').reverse().join('/') ?? spot.value}`,
        )
        .join(),
      cells('power'),
      ...setting.fields
        .filter(({ role }) => role === 'kind')
        .map((field) => String(draft.items.find((item) => item.field === field)?.spot.value ?? '')),
      String(draft.sections[0]?.value ?? setting.table.titles.at(-1)?.value ?? '').slice(0, 40),
      sheet.name,
      // Words before figures, which change by the month.
      itemsOf(draft, 'unknown')
        .flatMap(({ field, spot }) => (field.hasFigures ? [] : quoted(spot.value)))
        .join(' '),
      cells('paymentDays'),
      quoted(cells('note')),
      cells('code'),
      offer.energy.index ?? '',
      offer.energy.bands ?? '',
    ],
  };
}

/** A list of one offer names it in its title. */
function nameIn(title: string): string {
  const parts = title.split(/\s[-–—]\s|[.;(]\s/);
  return parts.find((part) => /^(offerta|offer|prodotto)\b/i.test(part)) ?? parts[0] ?? title;
}

/** An offer, the reason why there is none, or nothing while a question is open. */
export function offerOf(draft: Draft, setting: Setting, reading: Reading): Made | SkippedOffer | undefined {
  const { titles, sheet } = setting.table;
  const title = draft.sections[0]?.value ?? titles[0]?.value ?? (sheet.name || reading.file);
  const name =
    textOf(draft, 'name', 200) ?? textOf(draft, 'code', 64) ?? shortened(nameIn(String(title)), 100);
  return unlessRefused(
    () => make(draft, name, setting, reading),
    (refusal) => ({ name, code: textOf(draft, 'code', 64) ?? '', reason: refusal.describe() }),
  );
}
