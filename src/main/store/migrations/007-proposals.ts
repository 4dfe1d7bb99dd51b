export const proposals = `
  CREATE TABLE proposals (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER REFERENCES clients (id) ON DELETE CASCADE,
    number TEXT NOT NULL UNIQUE,
    date TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'draft' CHECK (state IN ('draft', 'sent', 'accepted', 'declined')),
    language TEXT NOT NULL,
    use TEXT NOT NULL,
    points INTEGER NOT NULL,
    months INTEGER NOT NULL,
    offer_name TEXT,
    switches INTEGER NOT NULL,
    saving REAL,
    closes_on TEXT,
    accepted_from TEXT
  ) STRICT;
  CREATE INDEX proposals_by_client ON proposals (client_id);

  -- Apart from the list's columns, because it is large. It is never changed.
  CREATE TABLE proposal_contents (
    id INTEGER PRIMARY KEY REFERENCES proposals (id) ON DELETE CASCADE,
    content TEXT NOT NULL
  ) STRICT;

  -- What is recommended or was taken at each supply point, for the work list to read without the content.
  CREATE TABLE proposal_offers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    proposal_id INTEGER NOT NULL REFERENCES proposals (id) ON DELETE CASCADE,
    supply_point_id INTEGER REFERENCES supply_points (id) ON DELETE SET NULL,
    offer TEXT NOT NULL,
    yearly_kwh REAL NOT NULL
  ) STRICT;
  CREATE INDEX proposal_offers_by_proposal ON proposal_offers (proposal_id);
  CREATE INDEX proposal_offers_by_supply_point ON proposal_offers (supply_point_id);

  CREATE TABLE proposal_contracts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    proposal_id INTEGER NOT NULL REFERENCES proposals (id) ON DELETE CASCADE,
    contract_id INTEGER NOT NULL REFERENCES contracts (id) ON DELETE CASCADE,
    promised_saving REAL
  ) STRICT;
  CREATE INDEX proposal_contracts_by_proposal ON proposal_contracts (proposal_id);
  CREATE INDEX proposal_contracts_by_contract ON proposal_contracts (contract_id);

  -- So that a deleted proposal's number is never given again.
  CREATE TABLE proposal_numbers (year INTEGER PRIMARY KEY, last INTEGER NOT NULL) STRICT;
`;
