import { defineStore } from 'pinia';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { api } from '../api';
import { router } from '../router';
import { useT, useToasts } from '../ui';
import { announceSaved } from '../ui/saved-file';
import { useCatalogueStore } from '../stores/catalogue';

const MAX_NAME = 280;

/** What can be done to offers, each with its word of confirmation and its undo. */
export const useOfferActions = defineStore('offer-actions', () => {
  const catalogue = useCatalogueStore();
  const toasts = useToasts();
  const { t } = useT();
  return {
    async duplicate({ id, offer }: CatalogueEntry) {
      const copy = await catalogue.duplicate(
        id,
        t('catalogue.copyName', { name: offer.name.slice(0, MAX_NAME) }),
      );
      toasts.show(
        t('catalogue.duplicated', { name: copy.offer.name }),
        { label: t('ui.edit'), run: () => router.push(`/offers/${copy.id}`) },
        { label: t('ui.undo'), run: () => catalogue.remove(copy.id) },
      );
    },
    async give({ id, offer, clientId: before }: CatalogueEntry, clientId: number | null) {
      const { clientName: client } = await catalogue.give(id, clientId);
      const { name } = offer;
      toasts.undoable(client ? t('owner.given', { name, client }) : t('owner.takenBack', { name }), () =>
        catalogue.give(id, before),
      );
    },
    async setArchived(ids: number[], archived: boolean) {
      await catalogue.mark({ ids, archived });
      const values = { count: ids.length, name: catalogue.byId.get(ids[0] ?? 0)?.offer.name ?? '' };
      toasts.undoable(archived ? t('catalogue.archived', values) : t('catalogue.restored', values), () =>
        catalogue.mark({ ids, archived: !archived }),
      );
    },
    async remove({ id, offer }: CatalogueEntry) {
      const undo = await catalogue.remove(id);
      toasts.undoable(t('catalogue.deleted', { name: offer.name }), async () => {
        await api.call('clients.undo', { undo });
        await catalogue.reload();
      });
    },
    async exportOffers(ids: number[]) {
      announceSaved(await api.call('offers.export', { ids }));
    },
  };
});
