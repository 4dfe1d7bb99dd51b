// The bills of a file for several sites share its document, which goes with the last of them.
export const originals = `
  CREATE TABLE bill_documents (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    digest TEXT NOT NULL,
    document TEXT NOT NULL CHECK (json_valid(document)),
    bytes BLOB NOT NULL
  ) STRICT;
  CREATE INDEX bill_documents_by_digest ON bill_documents (digest);

  ALTER TABLE bills ADD COLUMN document_id INTEGER REFERENCES bill_documents ON DELETE SET NULL;
  -- Where each field was read in it.
  ALTER TABLE bills ADD COLUMN passages TEXT CHECK (passages IS NULL OR json_valid(passages));
  CREATE INDEX bills_by_document ON bills (document_id);
  CREATE TRIGGER last_bill_takes_document AFTER DELETE ON bills BEGIN
    DELETE FROM bill_documents
      WHERE id = old.document_id AND NOT EXISTS (SELECT 1 FROM bills WHERE document_id = old.document_id);
  END;

  CREATE INDEX queue_by_supply_point ON queue (supply_point_id);

  -- What the columns of a supplier's billing spreadsheet mean, by a fingerprint of its headings.
  CREATE TABLE billing_mappings (
    signature TEXT PRIMARY KEY,
    mapping TEXT NOT NULL CHECK (json_valid(mapping))
  ) STRICT;
`;
