import { useRouter } from 'vue-router';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { api } from '../api';
import { useT, useToasts } from '../ui';
import { useCatalogueStore } from './store';

const MAX_NAME = 280;

interface OfferActions {
  duplicate(entry: CatalogueEntry): Promise<void>;
  setArchived(ids: number[], archived: boolean): Promise<void>;
  remove(entry: CatalogueEntry): Promise<void>;
  exportOffers(ids: number[]): Promise<void>;
}

/** What can be done to offers, each with its word of confirmation and its undo. */
export function useOfferActions(): OfferActions {
  const catalogue = useCatalogueStore();
  const toasts = useToasts();
  const router = useRouter();
  const { t } = useT();
  return {
    async duplicate({ id, offer }) {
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
    async setArchived(ids, archived) {
      await catalogue.mark({ ids, archived });
      const values = { count: ids.length, name: catalogue.byId.get(ids[0] ?? 0)?.offer.name ?? '' };
      toasts.undoable(archived ? t('catalogue.archived', values) : t('catalogue.restored', values), () =>
        catalogue.mark({ ids, archived: !archived }),
      );
    },
    async remove({ id, offer }) {
      const undo = await catalogue.remove(id);
      toasts.undoable(t('catalogue.deleted', { name: offer.name }), async () => {
        await api.call('clients.undo', { undo });
        await catalogue.reload();
      });
    },
    async exportOffers(ids) {
      const saved = await api.call('offers.export', { ids });
      if (!saved) return;
      toasts.show(t('catalogue.exported', { count: ids.length, file: saved.name }), {
        label: t('catalogue.reveal'),
        run: () => api.call('files.reveal', { token: saved.token }),
      });
    },
  };
}
