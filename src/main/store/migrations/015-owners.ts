export const owners = `
  CREATE TABLE tenders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
    made_on TEXT NOT NULL,
    tender TEXT NOT NULL CHECK (json_valid(tender))
  ) STRICT;
  CREATE INDEX tenders_by_client ON tenders (client_id);

  -- Only an own offer has either: it is then that client's quote, and perhaps a bid in that tender.
  ALTER TABLE offers ADD COLUMN client_id INTEGER REFERENCES clients ON DELETE CASCADE;
  ALTER TABLE offers ADD COLUMN tender_id INTEGER REFERENCES tenders ON DELETE CASCADE;
  CREATE INDEX offers_by_client ON offers (client_id) WHERE client_id IS NOT NULL;
  CREATE INDEX offers_by_tender ON offers (tender_id) WHERE tender_id IS NOT NULL;
`;
