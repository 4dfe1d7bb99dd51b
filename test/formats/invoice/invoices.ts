/** A FatturaPA with these lines. A line is `[description, quantity, unit, unit price, more XML]`. */
export function invoiceXml(
  lines,
  { type = 'TD01', reason = '', buyer = 'Caffè Università S.r.l.', encoding = 'UTF-8', extra = '' } = {},
) {
  const cents = lines.map(([, quantity, , price]) => Math.round(quantity * price * 100));
  const taxable = cents.reduce((a, b) => a + b, 0);
  const vat = Math.round(taxable * 0.22);
  const euro = (value) => (value / 100).toFixed(2);
  const details = lines.map(
    ([description, quantity, unit, price, more = ''], at) =>
      `<DettaglioLinee><NumeroLinea>${at + 1}</NumeroLinea><Descrizione>${description}</Descrizione><Quantita>${quantity.toFixed(3)}</Quantita>` +
      `<UnitaMisura>${unit}</UnitaMisura><PrezzoUnitario>${price.toFixed(6)}</PrezzoUnitario><PrezzoTotale>${euro(cents[at])}</PrezzoTotale>${more}</DettaglioLinee>`,
  );
  return `<?xml version="1.0" encoding="${encoding}"?>
<ns2:FatturaElettronica xmlns:ns2="http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.2" versione="FPR12">
<FatturaElettronicaHeader>
<CedentePrestatore><DatiAnagrafici><Anagrafica><Denominazione>Esempio Luce &amp; Gas S.p.A.</Denominazione></Anagrafica></DatiAnagrafici></CedentePrestatore>
<CessionarioCommittente><DatiAnagrafici><IdFiscaleIVA><IdPaese>IT</IdPaese><IdCodice>99999990015</IdCodice></IdFiscaleIVA><Anagrafica><Denominazione>${buyer}</Denominazione></Anagrafica></DatiAnagrafici></CessionarioCommittente>
</FatturaElettronicaHeader>
<FatturaElettronicaBody>
<DatiGenerali><DatiGeneraliDocumento><TipoDocumento>${type}</TipoDocumento><Data>2025-04-08</Data><Numero>E/77</Numero><ImportoTotaleDocumento>${euro(taxable + vat)}</ImportoTotaleDocumento><Causale>${reason}</Causale></DatiGeneraliDocumento></DatiGenerali>
<DatiBeniServizi>
${details.join('\n')}
<DatiRiepilogo><AliquotaIVA>22.00</AliquotaIVA><ImponibileImporto>${euro(taxable)}</ImponibileImporto><Imposta>${euro(vat)}</Imposta></DatiRiepilogo>
</DatiBeniServizi>${extra}
</FatturaElettronicaBody>
</ns2:FatturaElettronica>`;
}

export const during = (from, to) =>
  `<DataInizioPeriodo>${from}</DataInizioPeriodo><DataFinePeriodo>${to}</DataFinePeriodo>`;
export const datum = (kind, text) =>
  `<AltriDatiGestionali><TipoDato>${kind}</TipoDato><RiferimentoTesto>${text}</RiferimentoTesto></AltriDatiGestionali>`;

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const stated = (tag, ...parts) => {
  const content = bytes(...parts);
  return bytes([tag, 0x83, content.length >> 16, (content.length >> 8) & 255, content.length & 255], content);
};
const open = (tag, ...parts) => bytes([tag, 0x80], ...parts, [0, 0]);
const pkcs7 = (kind) => [0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x07, kind];

/** A CMS envelope with no signer. With `piece`, the content is cut up and the lengths are left open. */
export function envelope(content, piece = 0) {
  const wrap = piece ? open : stated;
  const data = Buffer.from(content);
  const pieces = Array.from({ length: piece && Math.ceil(data.length / piece) }, (_, at) =>
    stated(0x04, data.subarray(at * piece, (at + 1) * piece)),
  );
  const octets = piece ? open(0x24, ...pieces) : stated(0x04, data);
  return wrap(
    0x30,
    pkcs7(2),
    wrap(0xa0, wrap(0x30, [0x02, 1, 1], [0x31, 0], wrap(0x30, pkcs7(1), wrap(0xa0, octets)), [0x31, 0])),
  );
}
