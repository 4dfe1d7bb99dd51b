import type { Day } from '@/domain/calendar/dates';
import type { LoggedCall, Mark } from '@/domain/worklist/rows';
import { Repository } from './repository';
import { STORED } from './stored';

const CALL = 'id, made_on AS madeOn, text';

/** The calls made to each client, and the marks that set a client's row aside. */
export class FollowUpRepository extends Repository {
  /** Newest first. */
  calls(clientId: number): LoggedCall[] {
    return this.select(`SELECT ${CALL} FROM calls WHERE client_id = ? ORDER BY id DESC`, clientId);
  }

  lastCalls(): Map<number, LoggedCall> {
    const rows = this.select<LoggedCall & { clientId: number }>(
      `SELECT client_id AS clientId, ${CALL} FROM calls WHERE id IN (SELECT max(id) FROM calls GROUP BY client_id)`,
    );
    return new Map(rows.map(({ clientId, ...call }) => [clientId, call]));
  }

  addCall(clientId: number, madeOn: Day, text: string): void {
    this.insert('calls', { clientId, madeOn, text });
  }

  marks(): Map<number, Mark> {
    return new Map(this.marksWhere('1'));
  }

  /** It remembers what the earlier mark had seen, so that a reason which comes and goes is not new each time. */
  mark(clientId: number, { markedOn, until, seen }: Mark): void {
    const earlier = this.marksWhere('id = ?', clientId)[0]?.[1].seen;
    const row = { id: clientId, markedOn, until, seen: STORED.seen.write({ ...earlier, ...seen }) };
    this.insert('worklist_marks', row, 'REPLACE');
  }

  /** Whether there is a row for a change to be undone to. */
  isMarked(clientId: number): boolean {
    return this.selectOne('SELECT 1 FROM worklist_marks WHERE id = ?', clientId) !== undefined;
  }

  private marksWhere(condition: string, values: unknown = []): [clientId: number, mark: Mark][] {
    return this.selectSound(
      ({ id, seen, ...mark }: Omit<Mark, 'seen'> & { id: number; seen: string }) => [
        id,
        { ...mark, seen: STORED.seen.read(seen) },
      ],
      `SELECT id, marked_on AS markedOn, until, seen FROM worklist_marks WHERE ${condition}`,
      values,
    );
  }
}
