import { z } from 'zod';
import type { Message } from './message';

export const messageSchema: z.ZodType<Message> = z.lazy(() =>
  z.strictObject({
    key: z.string().max(100),
    values: z
      .record(
        z.string(),
        z.union([z.string(), z.number(), messageSchema, z.array(z.union([z.string(), messageSchema]))]),
      )
      .optional(),
  }),
);
