import type { CallResult } from '@/contract';
import type { proposalCalls, ProposalDraft, ProposalFormat, ProposalSummary } from '@/contract/proposals';
import { msg } from '@/domain/message';
import { addressingSchema, type Proposal } from '@/domain/proposal/proposal';
import { Refusal } from '@/domain/refusal';
import { translator } from '@/locales/translate';
import { writeWhole } from '@/system/disk';
import type { Context, Handlers } from '../context';
import type { Store } from '../store/store';
import { takingTurns } from '../turns';
import { acceptProposal, adoptProposals, markProposal } from './accept';
import { nextNumber, useUp } from './numbers';
import type { Rendering } from './render-task';
import { holdsOthersQuote } from './strays';

/** Adds the number, the day, the client and the consultant as they stand now. */
function complete({ clientId, content }: ProposalDraft, context: Context): Proposal {
  const { store, today } = context;
  for (const { place } of content.points)
    if (place.id !== null && store.supplyPoints.get(place.id).clientId !== clientId)
      throw new Refusal(msg('proposals.otherClient'));
  if (holdsOthersQuote(store, content, clientId)) throw new Refusal(msg('owner.othersQuote'));
  const client = clientId === null ? null : store.clients.get(clientId);
  const [number, consultant] = [nextNumber(context), store.settings.get()];
  return { ...content, ...addressingSchema.parse({ number, date: today(), client, consultant }) };
}

async function pdfOf(rendering: Rendering, { jobs, printPdf }: Context): Promise<Uint8Array> {
  return printPdf(await jobs.run('proposal.page', rendering));
}

function fileNameOf({ proposal: { number, client }, language }: Rendering, format: ProposalFormat): string {
  const name = translator(language)('proposals.fileName', {
    number: number ?? '',
    client: client?.name ?? '',
  });
  return `${name.trim()}.${format}`;
}

const render = (rendering: Rendering, format: ProposalFormat, context: Context): Promise<Uint8Array> =>
  format === 'pdf' ? pdfOf(rendering, context) : context.jobs.run('proposal.workbook', rendering);

/** Both the record and the file, or neither. The record goes first, as only it can be taken back. */
async function create(
  draft: ProposalDraft,
  format: ProposalFormat,
  context: Context,
): Promise<CallResult<'proposals.create'>> {
  const [{ store, files }, { clientId, language }] = [context, draft];
  const proposal = complete(draft, context);
  let id = 0;
  const file = await files.saveWith(fileNameOf({ proposal, language }, format), async (path) => {
    const bytes = await render({ proposal, language }, format, context);
    await useUp(proposal.number ?? '', context);
    id = store.transaction(() => store.proposals.add(proposal, clientId, language)).id;
    try {
      store.desk.admit('proposals', id);
      await writeWhole(path, bytes);
    } catch (error) {
      store.bin.erase('proposals', [id]);
      throw error;
    }
  });
  return file && { file, summary: store.proposals.summary(id) };
}

/** Why it was lost is the consultant's own note. */
const shown = (store: Store, kept: ProposalSummary): ProposalSummary =>
  store.desk.state().on ? { ...kept, loss: null } : kept;

/** A number is used up only once its file is ready, so proposals are made one after another. */
const inTurn = takingTurns();

export const proposalHandlers: Handlers<typeof proposalCalls> = {
  'proposals.list': ({ clientId }, { store }) =>
    store.desk
      .filter(store.proposals.list(clientId), (kept) => kept.clientId)
      .map((kept) => shown(store, kept)),
  'proposals.summary': ({ id }, { store }) => shown(store, store.proposals.summary(id)),
  'proposals.get': ({ id }, { store }) => store.proposals.get(id),

  'proposals.create': async ({ format, ...draft }, context) => inTurn(() => create(draft, format, context)),
  'proposals.adopt': ({ ids, supplyPointId }, { store }) => adoptProposals(store, ids, supplyPointId),
  'proposals.export': async ({ id, format, language }, context) => {
    const rendering = { proposal: context.store.proposals.get(id), language };
    return context.files.save({
      name: fileNameOf(rendering, format),
      content: () => render(rendering, format, context),
    });
  },
  'proposals.preview': async (input, context) => {
    const { store } = context;
    const proposal = 'id' in input ? store.proposals.get(input.id) : complete(input, context);
    return pdfOf({ proposal, language: input.language }, context);
  },

  'proposals.mark': ({ id, state, loss }, { store }) => markProposal(store, id, state, loss),
  'proposals.accept': ({ id, choice, since }, { store, today }) =>
    acceptProposal(store, id, choice, since, today()),
  'proposals.delete': ({ id }, { store }) => ({ undo: store.bin.discard('proposals', [id]) }),
};
