import { monthOf } from '@/domain/calendar/dates';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import { bearOutSheet, type SheetCheck } from '@/domain/offer-check/bear-out';
import { pruned, type OfferDraft, type SheetDraft } from '@/domain/offer/draft';
import { finding, ofCommodity, type Finding } from '@/domain/offer/finding';
import type { Offer } from '@/domain/offer/schema';
import { daysIn } from '../document/dates';
import { withoutBlocks, type Document } from '../document/model';
import { amountsOf } from './amounts';
import { readAudience } from './audience';
import { comparabilityOf, type TableRow } from './comparability';
import { compose, type Details } from './compose';
import { readRenewal, readSigning, readTerm } from './dates';
import { readIdentity } from './identity';
import { commoditiesIn, isOffered, refuseOtherKinds } from './kind';
import { Notes, type Choice, type Reading } from './notes';
import { readPrinted } from './printed';
import { isFixed, yearly } from './restating';
import { Sheet } from './sheet';
import { readExitFee, readPayment } from './small-print';

/** The catalogue's offer of a code. */
export type Catalogue = (code: string) => Offer | undefined;

/** One way to read the sheet, and what its figures say of it. */
interface Attempt extends Required<Omit<SheetDraft, 'document'>> {
  readonly picks: ReadonlyMap<string, number> | undefined;
  readonly notes: Notes;
  readonly check: SheetCheck;
}

const USUAL_TERM = 12;
/** Of a sheet that leaves more open than this, some readings are not tried. */
const MOST_READINGS = 16;
const MOST_FINDINGS = 60;
const SEVERITIES: readonly Finding['severity'][] = ['error', 'warning', 'note'];

/** Every way to answer the choices, the words' favourite first. */
function picksFor(choices: ReadonlyMap<string, Choice>): Map<string, number>[] {
  return [...choices].reduce(
    (all, [key, { options }]) =>
      Array.from({ length: options }, (_, option) => all.map((picks) => new Map(picks).set(key, option)))
        .flat()
        .slice(0, MOST_READINGS),
    [new Map<string, number>()],
  );
}

/** Any digit of a scan may be misread, so each charge and discount must be in a total that comes out, or be printed twice. */
function isCrossChecked(draft: OfferDraft, { findings }: SheetCheck, { amounts }: Reading): boolean {
  const isSummed = findings.some(
    ({ code, field }) => code === 'verified' && /^code|totals/.test(field ?? ''),
  );
  const isRepeated = ({ amount }: { amount?: number }): boolean =>
    amounts.filter((one) => one.value === amount || (isFixed(one) && yearly(one) === amount)).length > 1;
  return isSummed || [...(draft.charges ?? []), ...(draft.discounts ?? [])].every(isRepeated);
}

/** A sheet's amounts for one commodity, before any of them is given to a field. */
interface Opened extends Reading {
  readonly termMonths: number | undefined;
  readonly table: readonly TableRow[];
}

function opened(sheet: Sheet, market: Market): Opened {
  const notes = new Notes(sheet);
  const termMonths = readTerm(sheet, notes);
  const term = termMonths ?? USUAL_TERM;
  const table = comparabilityOf(sheet);
  return { sheet, notes, term, termMonths, table, amounts: amountsOf(sheet, table, term, market) };
}

/** Where the sheet's words allow several readings, its own figures choose. */
function draftOf(reading: Opened, name: string, market: Market, catalogue?: Catalogue): Required<SheetDraft> {
  const { sheet, notes: common, term, termMonths, table } = reading;
  const { document } = sheet;
  const identity = readIdentity(sheet, common);
  refuseOtherKinds(reading, identity.code);
  const details: Details = {
    ...identity,
    ...readAudience(reading, identity.name ?? ''),
    ...readSigning(sheet, common),
    termMonths,
    ...readPayment(reading),
    exitFee: readExitFee(reading),
  };
  const day =
    details.signUntil ??
    details.signFrom ??
    daysIn(sheet.text)
      .map(({ value }) => value)
      .sort()
      .at(-1);
  const figures = readPrinted(reading, table, day && monthOf(day));
  const listed = identity.code === undefined ? undefined : catalogue?.(identity.code);

  const read = (picks?: ReadonlyMap<string, number>): Attempt => {
    const notes = new Notes(sheet, picks);
    const { draft, addedUp } = compose({ ...reading, notes }, details);
    const printed = { ...figures, addedUp };
    return { picks, notes, draft, printed, check: bearOutSheet(draft, printed, market, listed) };
  };
  const favourite = read();
  const readings = [favourite, ...picksFor(favourite.notes.choices).slice(1).map(read)];
  const borneOut = readings.filter(({ check }) => check.verified);
  const { picks, notes, draft, printed, check } = borneOut[0] ?? favourite;

  // A choice is settled where the figures come out with one of its options and with no other.
  const settled = [...notes.choices]
    .filter(
      ([key, { doubt }]) =>
        check.verified &&
        (doubt ?? picks?.get(key)) &&
        borneOut.every((other) => (other.picks?.get(key) ?? 0) === (picks?.get(key) ?? 0)),
    )
    .map(([, { doubt }]) => doubt);
  const findings = [
    ...common.findings,
    ...notes.findings.filter((one) => !settled.includes(one)),
    ...check.findings,
  ];
  if (settled.length > 0)
    findings.push(finding('assumed', 'note', msg('sheets.settled', { count: settled.length })));
  const isUnseen = document.kind === 'scan' && !(check.verified && isCrossChecked(draft, check, reading));
  if (isUnseen) findings.push(finding('illegible', 'warning', msg('documents.scanned')));
  const doubtful = isUnseen || check.contradicted || notes.doubts.some((one) => !settled.includes(one));

  const pricesChange = draft.energy.periods?.some(({ fromMonth = 1 }) => fromMonth > term) ?? false;
  const whole: OfferDraft = {
    ...draft,
    energy: {
      ...draft.energy,
      losses:
        draft.energy.losses ??
        (settled.some((doubt) => doubt?.field === 'energy.losses') ? 'added' : undefined),
    },
    renewal: readRenewal(reading, pricesChange),
    source: { kind: 'sheet', name: name.slice(-300) },
    verified: check.verified && !doubtful,
    unconfirmed: doubtful || undefined,
    evidence: { ...common.evidence, ...notes.evidence },
    findings: ofCommodity(findings, sheet)
      .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
      .slice(0, MOST_FINDINGS),
  };
  return { draft: pruned(whole), printed, document: withoutBlocks(document) };
}

/** Reads a terms sheet that is laid out already: one offer, or of a sheet for both commodities one of each. */
export function readSheetText(
  document: Document,
  name: string,
  market: Market,
  catalogue?: Catalogue,
): Required<SheetDraft>[] {
  const commodities = commoditiesIn(document);
  const all = commodities.map((one) => opened(new Sheet(document, one, commodities.length > 1), market));
  const offered = all.filter(isOffered);
  const [fullest] = all.toSorted((a, b) => b.amounts.length - a.amounts.length);
  const read = (offered.length > 0 ? offered : [fullest as Opened]).map((reading) => {
    // A commodity that is only mentioned has no sums of its own.
    const isAlone = all.every(
      (other) => other === reading || other.amounts.every(({ per }) => per !== 'kWh'),
    );
    const { commodity, isDual } = reading.sheet;
    return draftOf(
      isDual && isAlone ? opened(new Sheet(document, commodity, false), market) : reading,
      name,
      market,
      catalogue,
    );
  });
  const isBundle = read.length > 1 && read.every(({ draft }) => draft.bundleOnly);
  const bundle = read[0]?.draft.name ?? name.slice(-300);
  return isBundle ? read.map((one) => ({ ...one, draft: { ...one.draft, bundle } })) : read;
}
