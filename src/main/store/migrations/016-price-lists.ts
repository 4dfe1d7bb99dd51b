// A list's offers are the consultant's own, with `list` and their supplier's key as their feed.
export const priceLists = `
  CREATE TABLE price_lists (
    supplier_key TEXT PRIMARY KEY,
    memory TEXT NOT NULL CHECK (json_valid(memory))
  ) STRICT;
`;
