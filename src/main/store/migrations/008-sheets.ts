export const sheets = `
  -- Terms sheets that wait for review. An accepted one leaves for offers and offer_documents.
  CREATE TABLE queued_sheets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    -- SHA-256 of the file, so that a folder dropped twice is queued once.
    digest TEXT NOT NULL UNIQUE,
    added_on TEXT NOT NULL,
    draft TEXT CHECK (draft IS NULL OR json_valid(draft)),
    document TEXT CHECK (document IS NULL OR json_valid(document)),
    bytes BLOB,
    -- A refused file keeps its name and the reason, and nothing of its content: it may be somebody's bill.
    refusal TEXT CHECK (refusal IS NULL OR json_valid(refusal)),
    CHECK ((refusal IS NULL) = (draft IS NOT NULL AND document IS NOT NULL AND bytes IS NOT NULL))
  ) STRICT;
`;
