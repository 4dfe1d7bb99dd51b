import { monthOf, monthRange, type Month } from '@/domain/calendar/dates';
import type { Answers } from '@/domain/consumption/answers';
import { withHourlyIndex } from '@/domain/consumption/curve';
import type { MonthReading } from '@/domain/consumption/history';
import { spanOf, type ConsumptionImport } from '@/domain/consumption/import';
import type { InjectedMonth } from '@/domain/consumption/injected';
import { injectedIn, mergeReadings, sameHistory, type History } from '@/domain/consumption/merge';
import { followsSupply } from '@/domain/consumption/metering';
import { periodOf, type Period, type Source } from '@/domain/consumption/readings';
import type { Message } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { sound, soundValues } from './codec';
import { MarketRepository } from './market';
import { fieldOf, Repository } from './repository';
import { STORED } from './stored';
import { SupplyPointRepository } from './supply-points';

type About = Pick<ConsumptionImport, 'kind' | 'name' | 'madeOn'> & {
  readonly warnings?: readonly Message[];
  /** Where it disagrees with what is stored, the stored readings stay. */
  readonly yields?: boolean;
};

/** Told from the text, so that years of curves need not be parsed. A file's name has its quotes escaped. */
const HAS_INJECTED = `instr(sources, '"injected":{') > 0`;

export class ConsumptionRepository extends Repository {
  private readonly market = new MarketRepository(this.db);
  private readonly points = new SupplyPointRepository(this.db);

  /** The merged months, each with its hourly index where the curve and the prices are both on record. */
  months(supplyPointId: number): MonthReading[] {
    const row = this.selectOne<{ months: string; hasCurve: number; commodity: string | null }>(
      `SELECT months, has_curve AS hasCurve, ${fieldOf('supply', 'commodity')} AS commodity
         FROM consumption_months JOIN supply_points ON id = supply_point_id WHERE supply_point_id = ?`,
      supplyPointId,
    );
    if (!row) return [];
    // Gas's months may follow the supply's C and profile, which may have changed since.
    const gas = row.commodity === 'gas' ? this.sources(supplyPointId) : [];
    if (gas.some(followsSupply)) return [...this.history(supplyPointId, gas).months];
    // They can be merged again from the imports: where they are damaged, or were kept before peak hours were counted.
    const [kept] = sound([row.months], STORED.months.read);
    const isCurrent = kept && (!row.hasCurve || kept.some(({ peakShare }) => peakShare !== undefined));
    const months = [...(isCurrent ? kept : this.history(supplyPointId).months)];
    if (!row.hasCurve) return months;
    const prices = this.market.hourlyPrices(`${months[0]?.month}-01`, `${months.at(-1)?.month}-31`);
    if (Object.keys(prices).length === 0) return months;
    return withHourlyIndex(months, this.history(supplyPointId).curve, prices);
  }

  /** The months that the meter's files cover, as against bills and typed figures. */
  meteredMonths(supplyPointId: number): Set<Month> {
    const files = this.imports(supplyPointId).filter(
      ({ kind, kWh, hasInjected }) => kind === 'file' && (kWh > 0 || !hasInjected),
    );
    return new Set(files.flatMap(({ from, to }) => monthRange(monthOf(from), monthOf(to))));
  }

  /** With the curve, the gaps and the overlaps. */
  history(supplyPointId: number, sources = this.sources(supplyPointId)): History {
    return mergeReadings(sources, this.points.find(supplyPointId)?.supply);
  }

  injected(supplyPointId: number): InjectedMonth[] {
    const sql = `SELECT 1 FROM consumption_imports WHERE supply_point_id = ? AND ${HAS_INJECTED}`;
    return this.value(sql, supplyPointId) ? injectedIn(this.sources(supplyPointId)) : [];
  }

  /** In rising precedence. */
  sources(supplyPointId: number): Source[] {
    return this.selectSound(
      ({ sources }: { sources: string }) => STORED.sources.read(sources),
      'SELECT sources FROM consumption_imports WHERE supply_point_id = ? ORDER BY precedence',
      supplyPointId,
    ).flat();
  }

  /** Newest first. */
  imports(supplyPointId: number): ConsumptionImport[] {
    return this.selectSound(
      (
        row: Omit<ConsumptionImport, 'warnings' | 'hasInjected'> & { warnings: string; hasInjected: number },
      ) => ({
        ...row,
        hasInjected: row.hasInjected === 1,
        warnings: STORED.messages.read(row.warnings),
      }),
      `SELECT id, kind, name, made_on AS madeOn, first_day AS "from", last_day AS "to", kwh AS kWh, warnings,
           ${HAS_INJECTED} AS hasInjected
         FROM consumption_imports WHERE supply_point_id = ? ORDER BY id DESC`,
      supplyPointId,
    );
  }

  /** Gives the import's id, or null where it holds nothing or would change nothing. */
  add(supplyPointId: number, about: About, sources: readonly Source[]): number | null {
    const span = spanOf(sources);
    if (!span) return null;
    const stored = this.sources(supplyPointId);
    const { supply } = this.points.get(supplyPointId);
    const merged = mergeReadings(about.yields ? [...sources, ...stored] : [...stored, ...sources], supply);
    if (stored.length > 0 && sameHistory(merged, mergeReadings(stored, supply))) return null;
    const id = this.insert('consumption_imports', {
      supplyPointId,
      kind: about.kind,
      name: about.name,
      madeOn: about.madeOn,
      precedence: 0,
      firstDay: span.from,
      lastDay: span.to,
      kwh: sumBy(mergeReadings(sources, supply).months, ({ kWh }) => kWh),
      warnings: STORED.messages.write(about.warnings ?? []),
      sources: STORED.sources.write(sources),
    });
    this.change('consumption_imports', id, { precedence: about.yields ? -id : id });
    this.keep(supplyPointId, merged);
    return id;
  }

  /** For bills, whose periods may straddle months. */
  addPeriods(supplyPointId: number, about: About, periods: readonly Period[]): number | null {
    return this.add(supplyPointId, about, [{ name: about.name, periods, curve: [] }]);
  }

  addMonths(supplyPointId: number, about: About, months: readonly MonthReading[]): number | null {
    return this.addPeriods(supplyPointId, about, months.map(periodOf));
  }

  /** After an import has been deleted or brought back. */
  refresh(supplyPointId: number): void {
    this.keep(supplyPointId, this.history(supplyPointId));
  }

  /** What the user has said of each layout that was not recognised, by its signature. */
  layouts(): Record<string, Answers> {
    return soundValues(this.pairs('SELECT signature, mapping FROM table_layouts'), STORED.answers);
  }

  rememberLayout(signature: string, answers: Answers): void {
    this.insert('table_layouts', { signature, mapping: STORED.answers.write(answers) }, 'REPLACE');
  }

  private keep(supplyPointId: number, { months, curve }: History): void {
    const row = { supplyPointId, hasCurve: curve.length > 0, months: STORED.months.write(months) };
    this.insert('consumption_months', row, 'REPLACE');
  }
}
