export const offers = `
  CREATE TABLE offers (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    origin TEXT NOT NULL CHECK (origin IN ('reference', 'regulated', 'portal', 'own')),
    -- What its source knows it by: for the portal, the seller's VAT number and the offer's code.
    key TEXT,
    -- The kind of portal file that lists it, and the day of the latest one that did.
    feed TEXT,
    listed_on TEXT,
    closed_on TEXT,
    -- As its source or the consultant wrote it. A correction lies over it.
    offer TEXT NOT NULL CHECK (json_valid(offer)),
    evidence TEXT CHECK (evidence IS NULL OR json_valid(evidence)),
    correction TEXT CHECK (correction IS NULL OR json_valid(correction)),
    correction_outdated INTEGER NOT NULL DEFAULT 0,
    confirmed INTEGER NOT NULL DEFAULT 0,
    favourite INTEGER NOT NULL DEFAULT 0,
    archived INTEGER NOT NULL DEFAULT 0,
    UNIQUE (origin, key)
  ) STRICT;

  CREATE TABLE offer_documents (
    offer_id INTEGER PRIMARY KEY REFERENCES offers ON DELETE CASCADE,
    name TEXT NOT NULL,
    text TEXT,
    bytes BLOB NOT NULL
  ) STRICT;

  CREATE TABLE sellers (
    vat TEXT PRIMARY KEY,
    name TEXT NOT NULL
  ) STRICT;

  -- The day of the latest whole file of each kind, and of the bundled snapshot.
  CREATE TABLE offer_feeds (
    feed TEXT PRIMARY KEY,
    day TEXT NOT NULL
  ) STRICT;
`;
