export const followUps = `
  CREATE TABLE calls (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    client_id INTEGER NOT NULL REFERENCES clients ON DELETE CASCADE,
    made_on TEXT NOT NULL,
    text TEXT NOT NULL
  ) STRICT;
  CREATE INDEX calls_by_client ON calls (client_id);

  -- A client's row on the work list is snoozed until a day or, with none, done.
  CREATE TABLE worklist_marks (
    id INTEGER PRIMARY KEY REFERENCES clients ON DELETE CASCADE,
    marked_on TEXT NOT NULL,
    until TEXT,
    seen TEXT NOT NULL CHECK (json_valid(seen))
  ) STRICT;
`;
