import { existsSync } from 'node:fs';
import { BACKUP_DAYS } from '@/contract/backups';
import type { privacyCalls } from '@/contract/privacy';
import { addDays } from '@/domain/calendar/dates';
import { translator } from '@/locales/translate';
import { placeAfter } from '../backups/retention';
import { discardClients } from '../clients/discard';
import type { Handlers } from '../context';
import { queuedFilesOf } from '../queue/review';
import { sheetsNaming } from '../queue/sheets';

export const privacyHandlers: Handlers<typeof privacyCalls> = {
  async 'privacy.export'({ clientId }, { store, files, today }) {
    const t = translator(store.settings.get().language);
    const about = { name: store.clients.get(clientId).name, day: today() };
    const { clientArchive } = await import('./archive');
    return files.save({
      name: t('privacy.fileName', about),
      content: () =>
        clientArchive(store, clientId, queuedFilesOf(store, clientId, today()), t('privacy.readMe', about)),
    });
  },

  'privacy.remains'({ clientId }, { vault, today }) {
    const holding = vault.shelf.holding(clientId);
    const age = placeAfter(vault.shelf.all()[0], today()).dayOfUse - (holding[0]?.dayOfUse ?? 0);
    const daysOfUse = Math.max(BACKUP_DAYS + 1 - age, 1);
    return {
      backups: holding.length,
      daysOfUse,
      until: holding[0] ? addDays(today(), daysOfUse) : null,
      secondFolder: vault.shelf.secondFolder ?? null,
      setAsideIn: existsSync(vault.damagedFolder) ? vault.damagedFolder : null,
    };
  },

  // A backup under way would keep the old pages alive.
  'privacy.erase': async ({ clientId }, { vault, jobs, today }) =>
    vault.whenIdle(async () => {
      const { store } = vault;
      const sheets = await sheetsNaming(store, jobs, clientId);
      store.transaction(() => {
        store.bin.erase('queued_files', [...queuedFilesOf(store, clientId, today()), ...sheets]);
        const { name, taxCode, vatNumber } = store.clients.get(clientId);
        const pods = store.supplyPoints.ofClient(clientId).map(({ pod }) => pod);
        store.drafts.forgetNaming([name, taxCode, vatNumber, ...pods]);
        discardClients(store, [clientId]);
        store.upkeep.oweScrub();
      });
      store.bin.empty();
      return { scrubbed: vault.scrubIfOwed() };
    }),
};
