import { readLogo } from '../content/logo';
import { senderOf, type Parties } from '../content/parties';
import { markup, type Content } from './html';

/** The consultant's name and logo, where there is either. */
export function headerOf(consultant: Parties['consultant']): Content {
  const { name, details } = senderOf(consultant);
  const picture = readLogo(consultant.logo) && markup`<img src="${consultant.logo}" alt="${name}">`;
  const lines = details.map((line) => markup`<p class="muted small">${line}</p>`);
  return (
    (name || lines.length > 0 || picture) &&
    markup`<header><div><b>${name}</b>${lines}</div>${picture}</header>`
  );
}
