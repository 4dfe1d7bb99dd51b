import { commissionKey, type Commission, type OfferIdentity } from '@/domain/worklist/commission';
import type { Database } from './database';

export class CommissionRepository {
  constructor(private readonly db: Database) {}

  all(): Commission[] {
    return this.db
      .prepare<[], Omit<Commission, 'offer'> & { offer: string }>(
        `SELECT offer, per_contract AS perContract, per_mwh AS perMwh FROM commissions
         ORDER BY offer ->> 'supplier', offer ->> 'name'`,
      )
      .all()
      .map((row) => ({ ...row, offer: JSON.parse(row.offer) as OfferIdentity }));
  }

  /** A commission of nothing is removed. */
  set({ offer, perContract, perMwh }: Commission): void {
    const key = commissionKey(offer);
    if (perContract === 0 && perMwh === 0)
      this.db.prepare('DELETE FROM commissions WHERE offer_key = ?').run(key);
    else
      this.db
        .prepare('INSERT OR REPLACE INTO commissions VALUES (?, ?, ?, ?)')
        .run(key, JSON.stringify(offer), perContract, perMwh);
  }
}
