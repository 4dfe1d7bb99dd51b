import { hoursInDay, romeDayStart } from '@/domain/calendar/rome-time';
import { dayNumber, QUARTER_MS, type CurveDay, type Readings } from '@/domain/consumption/readings';
import { msg, type Message } from '@/domain/message';
import { entriesOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { readDay, readMonth } from '../table/dates';
import { checkLimit } from '../table/limits';
import { readNumber } from '../table/numbers';
import { quoted } from '../table/sheet';
import { walkXml } from '../table/xml';
import type { Amounts } from './amounts';
import type { Found, Notes } from './notes';
import { withKvarh, type ReactiveSeries } from './reactive';
import { periodsFromCounts, type Count } from './registers';
import { curveOf, type Interval } from './samples';

interface FlowDay {
  readonly day: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly estimated: boolean;
}

/** What one of the SII's measurement flows says of one POD. */
export interface Flow {
  readonly file: string;
  readonly fields: ReadonlyMap<string, string>;
  readonly days: readonly FlowDay[];
  /** The days of reactive energy, by their element. */
  readonly reactive: readonly (FlowDay & { readonly name: string })[];
}

const REACTIVE = { Er: 'reactiveDrawn', Erc: 'reactiveInjected', Eri: 'reactiveInjected' } as const;

export const isFlow = (text: string): boolean => /<(\w+:)?(FlussoMisure|DatiPod|Ea|EaF1)[\s>]/.test(text);

export function parseFlows(file: string, text: string): Flow[] {
  const flows: Flow[] = [];
  let [fields, days] = [new Map<string, string>(), [] as FlowDay[]];
  let reactive: Flow['reactive'][number][] = [];
  let [content, attributes] = ['', {} as FlowDay['attributes']];
  let dayCount = 0;
  const close = (): void => {
    if (days.length > 0 || fields.has('DataMisura') || fields.has('MeseAnno'))
      checkLimit('rows', flows.push({ file, fields, days, reactive }));
    [fields, days, reactive] = [new Map(), [], []];
  };
  walkXml(text, {
    open: (_, own) => ([content, attributes] = ['', own]),
    text: (part) => (content += part),
    close(name) {
      if (name === 'Ea') {
        checkLimit('days', ++dayCount);
        days.push({ day: content.trim(), attributes, estimated: fields.get('TipoDato') === 'S' });
      } else if (Object.hasOwn(REACTIVE, name))
        checkLimit('days', reactive.push({ name, day: content.trim(), attributes, estimated: false }));
      else if (name === 'DatiPod') close();
      else if (content.trim() && fields.size < 200) fields.set(name, content.trim());
      content = '';
    },
  });
  close();
  return flows;
}

function numberIn(text: string, place: Message): number {
  const value = readNumber(text, text.includes(',') ? ',' : '.');
  if (value === undefined || value < 0)
    throw new Refusal(
      msg(value === undefined ? 'meter.badNumber' : 'meter.negative', { text: quoted(text) }),
      { place },
    );
  return value;
}

const monthOfFlow = ({ fields }: Flow): string | undefined =>
  readMonth(fields.get('MeseAnno') ?? fields.get('DataMisura') ?? '');

function intervalsOf(flow: Flow): Interval[] {
  return flow.days.flatMap(({ day: number, attributes, estimated }) => {
    const day = readDay(`${monthOfFlow(flow)}-${number}`);
    if (!day)
      throw new Refusal(
        msg('meter.badDate', { text: quoted(`${number}/${flow.fields.get('MeseAnno') ?? ''}`) }),
      );
    const [midnight, extra, place] = [
      romeDayStart(day),
      (hoursInDay(day) - 24) * 4,
      msg('meter.day', { day }),
    ];
    const { Dst: part } = attributes;
    // Without `Dst`, a day of a change that has just its own count of values lists them one after another.
    const runsOn = !Number(part) && (extra > 0 ? 'E100' in attributes : !('E93' in attributes));
    return Object.entries(attributes).flatMap(([name, text]): Interval[] => {
      const slot = Number(/^E(\d+)$/.exec(name)?.[1] ?? 0) - 1;
      if (slot < 0 || text === '') return [];
      const changed = !runsOn && slot >= (part === '3' ? 8 : 12);
      const quarter = changed ? slot + extra : slot;
      const isPadding = (part === '2' && slot >= 12) || (part === '3' && slot < 8) || quarter >= 96 + extra;
      const at = midnight + quarter * QUARTER_MS;
      const lost = extra < 0 && !runsOn && slot >= 8 && slot < 12;
      return isPadding
        ? []
        : [{ at, end: at + QUARTER_MS, value: numberIn(text, place), estimated, row: 0, lost }];
    });
  });
}

/** `register` is Ea, or one of the reactive ones. */
function countOf({ fields, file }: Flow, register = 'Ea'): Count[] {
  const day = readDay(fields.get('DataMisura') ?? '');
  if (!day) return [];
  const place = msg('common.located', { at: file, cause: msg('meter.day', { day }) });
  const field = (name: string, constant: string): number | undefined => {
    const text = fields.get(name);
    return text === undefined
      ? undefined
      : numberIn(text, place) * (numberIn(fields.get(constant) ?? '1', place) || 1);
  };
  const peaks = ['PotF1', 'PotF2', 'PotF3', 'PotM', 'PotMax'].flatMap((name) => field(name, 'Kp') ?? []);
  const [total, F1, F2, F3] = ['M', 'F1', 'F2', 'F3'].map((band) =>
    field(register + band, register === 'Ea' ? 'Ka' : 'Kr'),
  );
  const amounts: Amounts = { total, F1, F2, F3, peak: peaks.length > 0 ? Math.max(...peaks) : undefined };
  if (total === undefined && F1 === undefined) return [];
  return [
    {
      day: dayNumber(day),
      amounts,
      estimated: fields.get('TipoDato') === 'S',
      meter: fields.get('MatrAtt'),
      place: () => place,
    },
  ];
}

/** A flow's name ends with the moment at which it was sent. */
const sentAt = ({ file }: Flow): string => file.match(/(?<!\d)20\d{12}(?!\d)/g)?.at(-1) ?? '';

function withoutCancelled(flows: readonly Flow[], notes: Notes): Flow[] {
  const cancelled = new Set<string | undefined>();
  return flows
    .toReversed()
    .filter((flow) => {
      const [day, month] = [readDay(flow.fields.get('DataMisura') ?? ''), monthOfFlow(flow)];
      if (flow.fields.get('Motivazione') !== '3')
        return !cancelled.has(day ?? month) && !(flow.days.length > 0 && cancelled.has(month));
      cancelled.add(day ?? month);
      notes.warn(msg('meter.cancelled', { file: flow.file }));
      return false;
    })
    .reverse();
}

/** Flows are read together, as each may hold one count, or correct another. Later ones come later in the result. */
export function readFlows(
  flows: readonly Flow[],
  notes: Notes,
  wants: (pod: string | undefined) => boolean,
): (Found & { name: string })[] {
  const byPod = Map.groupBy(
    flows.toSorted((a, b) => sentAt(a).localeCompare(sentAt(b))),
    ({ fields }) => fields.get('Pod')?.toUpperCase(),
  );
  return [...byPod].flatMap(([pod, all]) => {
    const name = all.at(-1)?.file ?? '';
    if (!wants(pod)) return [{ name, pod, periods: [], curve: [] }];
    const valid = withoutCancelled(all, notes);
    const inFile = <T>(flow: Flow, read: (flow: Flow) => T): T => {
      try {
        return read(flow);
      } catch (error) {
        throw error instanceof Refusal ? error.inFile(flow.file) : error;
      }
    };
    const curveIn = (flow: Flow, own = notes): CurveDay[] => {
      const intervals = new Map(
        intervalsOf(flow).map((interval) => [interval.lost ? -interval.at : interval.at, interval]),
      );
      return curveOf([...intervals.values()], 'kWh', own, () => msg('common.verbatim', { text: pod ?? '' }));
    };
    const counts = valid.flatMap((flow) => (flow.days.length > 0 ? [] : inFile(flow, countOf)));
    const curves = valid.filter(({ days }) => days.length > 0);
    if (counts.length === 1 && curves.length === 0) throw new Refusal(msg('meter.oneCount'), { file: name });
    const seriesOf = (read: (element: string, own: Notes) => Partial<Readings>): ReactiveSeries[] =>
      entriesOf(REACTIVE).map(([element, field]) => ({
        name: element,
        field,
        bands: [],
        read: (own) => ({ periods: [], curve: [], ...read(element, own) }),
      }));
    const registers = seriesOf((element, own) => ({
      periods: periodsFromCounts(
        valid.flatMap((flow) => (flow.days.length > 0 ? [] : countOf(flow, element))),
        own,
      ),
    }));
    return [
      withKvarh({ name, pod, periods: periodsFromCounts(counts, notes), curve: [] }, registers, notes),
      ...curves.map((flow) =>
        withKvarh(
          { name: flow.file, pod, periods: [], curve: inFile(flow, curveIn) },
          seriesOf((element, own) => ({
            curve: curveIn({ ...flow, days: flow.reactive.filter((day) => day.name === element) }, own),
          })),
          notes,
        ),
      ),
    ];
  });
}
