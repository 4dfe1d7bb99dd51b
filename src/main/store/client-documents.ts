import type { ClientDocument } from '@/domain/clients/documents';
import { BLANK_SIGNING, type Signing } from '@/domain/clients/signing';
import type { InputFile } from '@/formats/input-file';
import { Repository } from './repository';
import { STORED } from './stored';

/** A client's papers, and the details that a supplier's form asks for. */
export class ClientDocumentRepository extends Repository {
  /** Newest first. */
  ofClient(clientId: number): ClientDocument[] {
    return this.select(
      `SELECT id, kind, name, added_on AS addedOn, length(bytes) AS size FROM client_documents
         WHERE client_id = ? ORDER BY id DESC`,
      clientId,
    );
  }

  file(id: number): InputFile {
    return this.selectOrRefuse(
      'clientDocuments.gone',
      'SELECT name, bytes FROM client_documents WHERE id = ?',
      id,
    );
  }

  add(clientId: number, { name, bytes }: InputFile, about: Pick<ClientDocument, 'kind' | 'addedOn'>): void {
    this.insert('client_documents', { clientId, name, bytes, ...about });
  }

  signing(clientId: number): Signing {
    const read = ({ details }: { details: string }): Signing => STORED.signing.read(details);
    return (
      this.selectSound(read, 'SELECT details FROM signing_details WHERE id = ?', clientId)[0] ?? BLANK_SIGNING
    );
  }

  setSigning(clientId: number, signing: Signing): void {
    this.insert('signing_details', { id: clientId, details: STORED.signing.write(signing) }, 'REPLACE');
  }
}
