import type { Day } from '@/domain/calendar/dates';
import type { Client, SupplyPoint } from '@/domain/clients/client';
import type { ContractBrief } from '@/domain/clients/describe';
import { ibanDoubt, sdiDoubt, type Signing } from '@/domain/clients/signing';
import { podDoubt, taxCodeDoubt, vatNumberDoubt } from '@/domain/identifiers';
import type { Message } from '@/domain/message';
import type { Proposal } from '@/domain/proposal/proposal';
import { isElectricity, useChoiceOf, type Supply } from '@/domain/supply';
import { wordsOf } from '@/domain/units';
import type { OfferIdentity } from '@/domain/offer/commission';
import type { Language } from '@/locales/catalogue';
import { formatDate, formatNumber } from '@/locales/format';
import { translator, type Translator } from '@/locales/translate';

export interface SheetSite {
  readonly point: SupplyPoint;
  readonly yearly: { readonly total: number; readonly isEstimated: boolean } | null;
  readonly present: ContractBrief | null;
  readonly next: { readonly offer: OfferIdentity; readonly startsOn: Day } | null;
}

export interface DataSheet {
  readonly day: Day;
  readonly client: Client;
  readonly signing: Signing;
  readonly consultant: Proposal['consultant'];
  readonly sites: readonly SheetSite[];
}

/** `width` is in sixths of the page. With no value, it is a blank to fill. */
export type Field = readonly [
  label: string,
  value: string | null | undefined,
  width: number,
  doubt?: Message | null,
];

export interface Part {
  readonly title: string;
  readonly fields: readonly Field[];
}

type Amount = (value: number | undefined, unit: string) => string | undefined;

function connectionFields(supply: Supply, t: Translator, amount: Amount): Field[] {
  if (isElectricity(supply))
    return [
      [t('clients.field.kW'), amount(supply.kW, ' kW'), 2],
      [t('clients.field.availableKw'), amount(supply.availableKw, ' kW'), 2],
      [t('clients.field.voltage'), t('dataSheet.voltage', { voltage: supply.voltage }), 2],
    ];
  return [
    [t('clients.field.gasUse'), t(`clients.gasUse.${supply.gasUse}`), 2],
    [t('clients.field.meterClass'), supply.meterClass, 2],
    [t('dataSheet.meterNumber'), null, 2],
  ];
}

function useOf(supply: Supply): string {
  if (!isElectricity(supply)) return useChoiceOf(supply);
  if (supply.publicLighting) return 'lighting';
  return supply.use === 'domestic' ? (supply.resident ? 'resident' : 'nonResident') : useChoiceOf(supply);
}

/** Only what is on record is printed: a rate that pricing assumes is left blank. */
export function partsOf({ client, signing }: DataSheet, site: SheetSite, language: Language): Part[] {
  const { point, yearly, present, next } = site;
  const { supply } = point;
  const t = translator(language);
  const day = (iso: Day | null | undefined): string | undefined =>
    iso ? formatDate(language, iso, 'day') : undefined;
  const amount: Amount = (value, unit) =>
    value === undefined ? undefined : formatNumber(language, value, 'quantity') + unit;
  const isFirm = supply.use === 'business';
  const ofFirm = (...fields: Field[]): Field[] => (isFirm ? fields : []);
  const excise = isElectricity(supply) ? undefined : supply.excise;

  const holder: Field[] = [
    [t('clients.field.name'), client.name, isFirm ? 6 : 4],
    [t('clients.field.taxCode'), client.taxCode, 2, taxCodeDoubt(client.taxCode)],
    ...ofFirm(
      [t('clients.field.vatNumber'), client.vatNumber, 2, vatNumberDoubt(client.vatNumber)],
      [t('dataSheet.ateco'), signing.ateco, 2],
    ),
    [t(isFirm ? 'dataSheet.office' : 'dataSheet.residence'), client.address, 6],
    ...ofFirm(
      [t('dataSheet.signer'), signing.signer, 4],
      [t('dataSheet.signerTaxCode'), signing.signerTaxCode, 2, taxCodeDoubt(signing.signerTaxCode)],
    ),
    [t('dataSheet.birthPlace'), signing.birthPlace, 2],
    [t('dataSheet.bornOn'), day(signing.bornOn), 1],
    [t('dataSheet.identityDocument'), signing.identityDocument, 3],
  ];
  const billing: Field[] = [
    ...ofFirm([t('clients.field.contact'), client.contact, 2]),
    [t('clients.field.phone'), client.phone, 2],
    [t('clients.field.email'), client.email, isFirm ? 2 : 4],
    ...ofFirm(
      [t('dataSheet.pec'), signing.pec, 4],
      [t('dataSheet.sdiCode'), signing.sdiCode, 2, sdiDoubt(signing.sdiCode)],
    ),
    [t('dataSheet.billingAddress'), signing.billingAddress, 4],
    [t('dataSheet.payment'), signing.payment && t(`dataSheet.pay.${signing.payment}`), 2],
    [t('dataSheet.iban'), signing.iban.replace(/.{4}(?=.)/g, '$& '), 3, ibanDoubt(signing.iban)],
    [t('dataSheet.accountHolder'), signing.accountHolder, 3],
  ];
  const used = yearly && amount(Math.round(yearly.total), ` ${wordsOf(supply).unit}`);
  const place: Field[] = [
    [wordsOf(supply).pointCode, point.pod, 2, podDoubt(point.pod, supply)],
    [t('clients.field.supplyAddress'), point.address, 4],
    ...connectionFields(supply, t, amount),
    [t('clients.field.use'), t('dataSheet.use', { use: useOf(supply) }), 2],
    [t(yearly?.isEstimated ? 'dataSheet.yearlyEstimated' : 'clients.field.yearlyKwh'), used, 2],
    [t('clients.field.vat'), amount(supply.vatPercent, '%'), 1],
    [t('clients.field.excise'), excise && t('dataSheet.excise', { excise }), 1],
    [t('dataSheet.cadastral'), signing.cadastral[point.id], 4],
    [t('dataSheet.tenure'), null, 2],
  ];
  const contracts: Field[] = [
    [t('dataSheet.presentSupplier'), present?.supplier, 2],
    [t('dataSheet.presentOffer'), present?.name, 3],
    [t('dataSheet.presentEnd'), day(present?.endsOn), 1],
    [t('dataSheet.newSupplier'), next?.offer.supplier, 2],
    [t('dataSheet.newOffer'), next?.offer.name, 4],
    [t('dataSheet.offerCode'), next?.offer.code, 4],
    [t('dataSheet.start'), day(next?.startsOn), 2],
  ];
  return [
    { title: t('dataSheet.part.holder'), fields: holder },
    { title: t('dataSheet.part.billing'), fields: billing },
    { title: t('dataSheet.part.supply', wordsOf(supply)), fields: place },
    { title: t('dataSheet.part.contract'), fields: contracts },
  ];
}
