import PostalMime from 'postal-mime';
import { romeClock } from '@/domain/calendar/rome-time';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { htmlText } from './html';

export interface Mail {
  /** Under its sender, date and subject, as it would be pasted. */
  readonly text: string;
  readonly attachments: readonly InputFile[];
}

const MAX_DEPTH = 3;

/** A mail that is forwarded as an attachment follows the text, as one forwarded within it does. */
export async function openMail(bytes: Uint8Array, depth = 0): Promise<Mail> {
  const mail = await PostalMime.parse(bytes, { rfc822Attachments: true }).catch(() => {
    throw new Refusal(msg('quotes.refused.mail'));
  });
  const { from, date = '', subject, html, text: plain } = mail;
  const sent = Date.parse(date);
  const headers = [
    from && `From: ${from.name} <${from.address ?? ''}>`,
    !Number.isNaN(sent) && `Date: ${romeClock(sent).day}`,
    subject && `Subject: ${subject}`,
  ];
  // The plain part of a mail loses a table's columns, and shows a struck-out price like any other.
  const body =
    html && (!plain?.trim() || /<(?:table|s|strike|del)\b|line-through/i.test(html))
      ? htmlText(html)
      : (plain ?? '');
  let text = `${headers.filter(Boolean).join('\n')}\n\n${body.replace(/\r\n?/g, '\n').normalize('NFC')}`;
  const attachments: InputFile[] = [];
  for (const { filename, mimeType, content, related } of mail.attachments) {
    const own = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
    if (mimeType === 'message/rfc822' && depth < MAX_DEPTH) {
      const inner = await openMail(own, depth + 1);
      text += `\n\n---------- Forwarded message ----------\n${inner.text}`;
      attachments.push(...inner.attachments);
    } else if (!related && !/^image\/|signature/.test(mimeType))
      attachments.push({ name: filename ?? mimeType, bytes: own });
  }
  return { text, attachments };
}
