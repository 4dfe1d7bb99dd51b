import type { ListBand } from '@/domain/catalogue/price-list';
import { msg } from '@/domain/message';
import { SCHEME_BANDS, type Energy } from '@/domain/offer/schema';
import { wordsOf } from '@/domain/units';
import { itemsOf, type Draft, type Item } from './drafts';
import { LOSSES, stanceIn, type Facts, type Stance } from './facts';
import { figureIn } from './figures';
import { saidOf } from './notes';
import { ask, type OfferReader } from './reader';
import { only, PRICE } from './words';

const INDEXES: Readonly<Record<string, Energy['index']>> = {
  pun: 'PUN',
  pe: 'PE',
  psv: 'PSV',
  cmem: 'CMEM',
  psbil: 'PSBIL',
};

/** €/kWh and €/Smc. Outside these, a unit is likely wrong, or a spread has been taken for a price or a price for a spread. */
const USUAL = {
  electricity: { price: [0.05, 0.5], spread: [-0.02, 0.08], least: 0.0003 },
  gas: { price: [0.2, 2], spread: [-0.05, 0.35], least: 0.003 },
} as const;

const indexOf = ({ spot }: Item): string | undefined => figureIn(spot.value)?.index;
const lossesOf = ({ spot, field }: Item): Stance | undefined =>
  [spot.text, ...field.texts].map((text) => stanceIn(text, LOSSES)).find(Boolean);

/** The cells that hold the offer's price, and whether they are a spread. `own` is what its own line says. */
function pricedItems(
  draft: Draft,
  own: Facts,
  around: Facts,
  reader: OfferReader,
): { items: Item[]; isIndexed: boolean } {
  const [prices, spreads] = [itemsOf(draft, 'price'), itemsOf(draft, 'spread')];
  const figures = prices.filter(({ spot }) => /[1-9]/.test(spot.text));
  if (
    spreads.length > 0 &&
    !(
      figures.length > 0 &&
      (own.pricing === 'fixed' ||
        (spreads.every(({ spot }) => !/[1-9]/.test(spot.text)) && own.pricing !== 'indexed'))
    )
  ) {
    const [first] = spreads as [Item];
    // "Prezzo / spread" holds either, as the line says.
    const isEither = first.field.texts.some(
      (text) => PRICE.test(text) && /\/ ?spread|spread ?\/| or? /.test(text),
    );
    const pricing = spreads.some(indexOf)
      ? 'indexed'
      : isEither
        ? (own.pricing ?? around.pricing)
        : (own.pricing ?? 'indexed');
    if (!pricing || (pricing === 'fixed' && !isEither) || (figures.length > 0 && !own.pricing))
      reader.doubt(
        'price-or-spread',
        msg('priceList.finding.priceOrSpread', { as: pricing ?? 'fixed' }),
        'energy.price',
      );
    return { items: spreads, isIndexed: pricing === 'indexed' };
  }
  const hasSpreads = reader.setting.fields.some(({ role }) => role === 'spread');
  const pricing = own.pricing ?? prices[0]?.field.facts.pricing ?? (hasSpreads ? 'fixed' : around.pricing);
  // Where other cells of the column spell out their index, a bare figure is a fixed price.
  const isBare = !own.pricing && prices.some(({ field }) => field.hasFormulas);
  return { items: prices, isIndexed: prices.some(indexOf) || (pricing === 'indexed' && !isBare) };
}

function byBand(items: readonly Item[], isIndexed: boolean, reader: OfferReader): Map<ListBand, number> {
  const prices = new Map<ListBand, number>();
  for (const item of items) {
    const band = reader.commodity === 'gas' ? 'F0' : (item.band ?? 'F0');
    const { amount } = reader.sum(item, isIndexed ? 'spread' : 'price');
    // A fixed price of nothing only fills the cell of a band that the offer lacks.
    if (!isIndexed && !/[1-9]/.test(item.spot.text)) continue;
    if ((prices.get(band) ?? amount) !== amount)
      throw reader.refusal(item, msg('priceList.skip.twice', { heading: item.field.heading }));
    prices.set(band, amount);
  }
  return prices;
}

/** Under columns F1, F2 and F3, an offer called "monorario" fills the first alone, and one called "biorario" two. */
function rebanded(
  prices: ReadonlyMap<ListBand, number>,
  scheme: Facts['scheme'],
): ReadonlyMap<ListBand, number> {
  const given = [...prices.keys()].join();
  if (scheme === 'mono' && given === 'F1') return new Map([...prices].map(([, price]) => ['F0', price]));
  if (scheme !== 'F1-F23' || given !== 'F1,F2') return prices;
  return new Map([...prices].map(([band, price]) => [band === 'F2' ? 'F23' : band, price]));
}

function shapeOf(
  prices: ReadonlyMap<ListBand, number>,
): Pick<Energy, 'price' | 'bands' | 'peakPrice'> | undefined {
  const [mono, peakPrice, offPeak] = [prices.get('F0'), prices.get('peak'), prices.get('offPeak')];
  if (mono !== undefined && prices.size === 1) return { price: mono };
  const bands = (['F1-F2-F3', 'F1-F23'] as const).find((scheme) =>
    SCHEME_BANDS[scheme].every((band) => prices.has(band)),
  );
  if (bands)
    return {
      bands,
      price: Object.fromEntries(
        [...prices].filter(([band]) => ['F0', ...SCHEME_BANDS[bands]].includes(band)),
      ),
    };
  return peakPrice === undefined || offPeak === undefined ? undefined : { price: offPeak, peakPrice };
}

function lossesFor(draft: Draft, first: Item, isIndexed: boolean, reader: OfferReader): Stance | undefined {
  const ofLine = itemsOf(draft, 'losses').map(({ spot, field }) => {
    const headed = stanceIn(field.texts.join(' '));
    if (/^(si|yes|x|true|vero)$/.test(spot.text)) return headed;
    return /^(no|false|falso)$/.test(spot.text)
      ? headed && (headed === 'added' ? 'included' : 'added')
      : stanceIn(spot.text);
  });
  const ofNotes = itemsOf(draft, 'note', 'kind').map(({ spot }) => stanceIn(spot.text, LOSSES));
  const said =
    lossesOf(first) ??
    only([...ofLine, ...ofNotes]) ??
    saidOf(reader.setting.notes, isIndexed ? 'spread' : 'price', 'electricity', (text) =>
      [stanceIn(text, LOSSES)].filter((one) => one !== undefined),
    );
  if (said) return said;
  const losses = ask(reader.reading, 'losses', first.field);
  if (losses)
    reader.say('answered', 'note', msg('priceList.finding.answeredLosses', { losses }), 'energy.losses');
  else reader.doubt('losses-open', msg('priceList.finding.lossesOpen'), 'energy.losses');
  return losses;
}

export function energyOf(draft: Draft, own: Facts, around: Facts, reader: OfferReader): Energy {
  const { commodity } = reader;
  const priced = pricedItems(draft, own, around, reader);
  const { isIndexed } = priced;
  // A price given both net and gross of losses is read once.
  const items = priced.items.filter(
    (item) =>
      (lossesOf(item) ?? lossesOf(priced.items[0] ?? item)) ===
      (lossesOf(priced.items[0] ?? item) ?? lossesOf(item)),
  );
  const [first] = items as [Item];
  const prices = byBand(items, isIndexed, reader);
  const shape = shapeOf(rebanded(prices, own.scheme));
  if (!shape)
    throw reader.refusal(
      first,
      prices.size > 0
        ? msg('priceList.skip.bands', { given: [...prices.keys()] })
        : msg('priceList.skip.noPrice'),
    );
  if (items.some(indexOf) && !items.every(indexOf) && first.field.role === 'price')
    throw reader.refusal(first, msg('priceList.skip.mixed'));
  reader.cite('energy.price', items);

  const written = [
    ...itemsOf(draft, 'price', 'spread').map(indexOf),
    own.index,
    first.field.facts.index,
    around.index,
  ];
  const name = written.find(
    (one) =>
      one &&
      !one.startsWith('ind') &&
      (one !== 'pun' || commodity !== 'gas') &&
      (one !== 'psv' || commodity === 'gas'),
  );
  const index = name ? INDEXES[name] : wordsOf({ commodity }).indexName;
  if (isIndexed && !index)
    throw reader.refusal(first, msg('priceList.skip.index', { index: name?.toUpperCase() ?? '' }));
  if (isIndexed && !name)
    reader.say('assumed', 'note', msg('priceList.finding.index', { index: index ?? '' }), 'energy.index');
  const times = itemsOf(draft, 'price', 'spread')
    .map(({ spot }) => figureIn(spot.value)?.coefficient)
    .find(Boolean);
  const coefficient = times ? Number(times.replace(',', '.')) : undefined;
  if (coefficient && commodity !== 'gas')
    reader.doubt('coefficient', msg('priceList.finding.coefficient', { coefficient }), 'energy.coefficient');

  const role = isIndexed ? 'spread' : 'price';
  const {
    [role]: [low, high],
    least,
  } = USUAL[commodity];
  const odd = [...prices.values()].find(
    (price) => price < low || price > high || (price !== 0 && Math.abs(price) < least),
  );
  if (odd !== undefined)
    reader.doubt('implausible', msg('priceList.finding.implausible', { price: odd, role }), 'energy.price');

  const isElectric = commodity === 'electricity';
  const bearsLosses = isElectric && (reader.isWaiting || [...prices.values()].some(Boolean));
  const scheme =
    isIndexed && isElectric
      ? (own.scheme ??
        first.field.facts.scheme ??
        (/pun orario/.test(first.spot.text) ? 'hourly' : undefined))
      : undefined;
  return {
    index: isIndexed ? index : undefined,
    bands: scheme,
    ...shape,
    ...(scheme === 'hourly' && shape.bands === 'F1-F2-F3' && { bands: scheme }),
    coefficient,
    losses: bearsLosses ? lossesFor(draft, first, isIndexed, reader) : undefined,
  };
}
