import { REFERENCE_OFFERS } from '@/bundled/offers';
import { loadSnapshotOffers } from '@/bundled/snapshot';
import { heldBy } from '@/domain/clients/client';
import { briefOf, describeSupply } from '@/domain/clients/describe';
import { planImport } from '@/domain/clients/import-plan';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { readClientList } from '@/formats/client-list/read';
import { readInputFile } from '@/system/disk';
import { today } from '@/system/today';
import { Output, type OutputOptions } from './output';

/** The rows of a client list, each supply point once. It prints every fault before it refuses. */
export async function loadClientList(
  path: string,
  output: Output,
): Promise<{ rows: ReturnType<typeof planImport>; warnings: Message[] }> {
  const file = await readInputFile(path);
  const list = await readClientList({
    file,
    today: today(),
    offers: [...REFERENCE_OFFERS, ...(await loadSnapshotOffers())],
  });
  const rows = planImport(list.rows, [], []);
  const located = (kind: 'errors' | 'warnings'): Message[] =>
    rows.flatMap((row) =>
      row[kind].map((cause) =>
        new Refusal(cause, { file: file.name, place: msg('common.row', { row: row.row }) }).describe(),
      ),
    );

  const errors = located('errors');
  for (const error of errors) output.fail(error);
  if (errors.length > 0)
    throw new Refusal(
      msg('clientList.faulty', { count: rows.filter((row) => row.errors.length > 0).length }),
      { file: file.name },
    );

  return {
    rows: rows.filter(({ outcome }) => outcome !== 'known'),
    warnings: [...list.warnings, ...located('warnings')],
  };
}

export async function runReadClients(path: string, options: OutputOptions): Promise<void> {
  const output = new Output(options);
  const { t } = output;
  const { rows: kept, warnings: doubts } = await loadClientList(path, output);
  const warnings = output.warn(doubts);
  if (output.wantsJson) {
    const clients = [...Map.groupBy(kept, ({ holder }) => holder)].map(([{ fields }, own]) => ({
      ...fields,
      supplyPoints: own.flatMap(({ supplyPoint, contract }) =>
        supplyPoint ? [{ ...supplyPoint, supply: heldBy(fields, supplyPoint.supply), contract }] : [],
      ),
    }));
    return output.json({ clients, warnings }, { keepMessages: true });
  }
  output.table(
    (
      [
        'clients.tab.client',
        'clients.field.pointCode',
        'clients.supply.unnamed',
        'worklist.column.yearlyKwh',
        'clients.contract.title',
        'clientList.column.until',
      ] as const
    ).map((key) => t(key)),
    kept.map(({ client, supplyPoint: point, contract }) => {
      if (!point) return [client.name];
      const brief = briefOf(point, contract ?? undefined);
      const end = brief?.endsOn ? output.date(brief.endsOn, 'day') : '';
      return [
        client.name,
        point.pod,
        t(describeSupply(point.supply)),
        output.number(point.hints.yearlyKwh, 'whole'),
        brief?.name || (brief?.supplier ?? ''),
        end,
      ];
    }),
  );
}
