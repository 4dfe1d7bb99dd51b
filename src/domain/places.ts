import places from '@resources/places/provinces.json';
import type { Supply } from './supply';

export type Location = NonNullable<Supply['location']>;

export const REGIONS = places.regions;
export const PROVINCES = places.provinces;

/** Each level fills in those above it, so that an offer sold by region is open to a client of whom only the town is known. */
export function completeLocation({ region, province, municipality }: Location): Location | undefined {
  const provinceCode = municipality?.slice(0, 3) ?? province;
  const regionCode = PROVINCES.find(({ code }) => code === provinceCode)?.region ?? region;
  const levels = {
    ...(regionCode && { region: regionCode }),
    ...(provinceCode && { province: provinceCode }),
    ...(municipality && { municipality }),
  };
  return Object.keys(levels).length > 0 ? levels : undefined;
}

export interface Municipality {
  readonly code: string;
  readonly name: string;
}

/** By the code of their province. The list is large, so it is loaded only when asked for. */
export async function loadMunicipalities(): Promise<Map<string, Municipality[]>> {
  const { byProvince } = (await import('@resources/places/municipalities.json')).default;
  return new Map(
    Object.entries(byProvince).map(([province, names]) => [
      province,
      Object.entries(names).map(([number, name]) => ({ code: province + number, name })),
    ]),
  );
}
