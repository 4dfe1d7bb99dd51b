import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import type { PassedOn } from '@/domain/offer/schema';
import { matches } from '../document/vocabulary';
import type { Amount, Worded } from './amounts';
import type { Reading } from './notes';
import type { Mention } from './sheet';
import type { Named } from './topics';
import { WORDS } from '../document/sheet-words';

// Gas's regulated sale charges. Sellers pass them on at the regulator's values, and also give their names to charges of their own.

export type Component = 'ccr' | 'qvdFixed' | 'qvdVariable';

const EITHER = new RegExp(`${WORDS.ccr.source}|${WORDS.qvd.source}`);
const MAY_BE_ONE = [undefined, 'fee', 'charge', 'part', 'item', 'regulated'];

const isRound = ({ value, per }: Worded): boolean =>
  Number.isInteger(roundTo(value * (per === 'kWh' ? 2000 : 2), 6));
const isAttributed = ({ labelled, column }: Worded['sentence']): boolean =>
  WORDS.byRegulator.test(`${labelled} ${column}`);

/** What an amount is where it bears the name of the CCR or the QVD. `isTariff` tells whether it is a value on record. */
export function asComponent(
  amount: Worded,
  { topic, name = '' }: Named,
  isTariff: () => boolean,
): (Named & { component: Component }) | undefined {
  const { per, before, after, labels, sentence, from } = amount;
  if (!MAY_BE_ONE.includes(topic) || !['kWh', 'year', 'month'].includes(per)) return undefined;
  const isVague =
    topic !== 'fee' && topic !== 'regulated' && (topic !== 'charge' || WORDS.variablePart.test(name));
  const leading = `${sentence.goesOn ? sentence.previous?.text : ''} ${sentence.text.slice(0, from)}`;
  const words = isVague || EITHER.test(name) ? `${leading} ${labels}` : `${before} ${labels}`;
  const named =
    matches(EITHER, words).findLast(({ index }) => !WORDS.inPlaceOf.test(words.slice(0, index)))?.[0] ??
    EITHER.exec(/^ ?\([^)]{0,20}/.exec(after)?.[0] ?? '')?.[0];
  if (!named || (WORDS.ccr.test(named) && per !== 'kWh')) return undefined;
  const component = WORDS.ccr.test(named) ? 'ccr' : per === 'kWh' ? 'qvdVariable' : 'qvdFixed';
  const isRegulated =
    WORDS.markUp.test(before) ||
    (!WORDS.sellerSets.test(sentence.text) && !isRound(amount) && (isAttributed(sentence) || isTariff()));
  const own = component === 'qvdFixed' ? 'fee' : 'charge';
  return { component, topic: isRegulated ? 'regulated' : own, name: named };
}

/** A mention of the QVD is of both its parts, unless it names one. */
function partsIn({ before, text, after }: Mention): Component[] {
  if (WORDS.ccr.test(text)) return ['ccr'];
  const near = `${before
    .slice(-34)
    .split(/[,;\d]/)
    .at(-1)} ${text} ${after.slice(0, 60).split(/[;\d]/)[0]}`;
  const [isFixed, isVariable] = [WORDS.fixedPart.test(near), WORDS.variablePart.test(near)];
  return isFixed === isVariable ? ['qvdFixed', 'qvdVariable'] : [isFixed ? 'qvdFixed' : 'qvdVariable'];
}

/** Those that come on top of the seller's prices. `isCovered`: whether these are said to cover a mention. */
export function readComponents(
  { sheet, amounts, notes }: Reading,
  isCovered: (one: Mention) => boolean,
): PassedOn[] {
  const mentions = sheet.findAll(EITHER);
  const isWaived = (one: Mention): boolean => isCovered(one) || WORDS.inPlaceOf.test(one.before);
  const stated = amounts.filter(({ component, role }) => component && role === 'term');
  const hasFee = amounts.some(({ topic, per }) => (topic === 'fee' || topic === 'part') && per !== 'kWh');
  const ask = (passage: Amount['passage'], favourite: boolean): boolean =>
    notes.choose(
      `component ${passage.start}`,
      [favourite, !favourite],
      'unsupported',
      msg('sheets.unsupported.component', { quote: sheet.quote(passage), passed: String(favourite) }),
      'passThrough',
    );

  const isPassed = (component: Component): boolean => {
    const valued = stated.filter((one) => one.component === component);
    const own = valued.find(({ topic }) => topic !== 'regulated');
    if (own) {
      // An odd figure may be the regulator's of some month that is not on record.
      if (!isRound(own) && !WORDS.sellerSets.test(own.sentence.text))
        notes.query('sheets.unsupported.ownComponent', own);
      return false;
    }
    const named = mentions.filter((one) => partsIn(one).includes(component));
    notes.cite('passThrough', valued[0]?.passage ?? named[0]?.line);
    if (valued.length > 0) return true;
    // Where the seller puts its own sum on a name, the name brings nothing else with it.
    const isTaken = (one: Mention): boolean =>
      partsIn(one).length > 1 &&
      stated.some((other) => other.component !== 'ccr' && other.topic !== 'regulated');
    const open = named.filter((one) => !isTaken(one));
    const [first] = open;
    if (!first || named.some(isWaived)) return false;
    if (component === 'qvdFixed' && hasFee) return ask(first.line, false);
    return (
      open.some(({ line }) => isAttributed(line) || WORDS.byRegulator.test(line.intro)) ||
      ask(first.line, true)
    );
  };
  const passed = (['ccr', 'qvdFixed', 'qvdVariable'] as const).filter(isPassed);
  const isWhole = passed.includes('qvdFixed') && passed.includes('qvdVariable');
  return isWhole ? [...passed.filter((one) => one === 'ccr'), 'qvd'] : passed;
}
