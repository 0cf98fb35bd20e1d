import { expect } from 'chai';
import { numberReader } from '../../../elements/data-table/data/numbers.js';
import { columnsWith } from '../support/table-tools.js';
import { columnOf, mountTable } from '../support/table.js';

describe('md-data-table numbers as people format them', () => {
  for (const [locale, ...ascending] of [
    ['de', '0,5', '2', '10', '1.200', '1.200,5'],
    ['en', '($1,000.00)', '-$20', '$9.50', '$1,200.00', '$1.3K', 'n/a'],
    ['de', '$9.50', '$1,100', '$1,200.00'],
    ['de', '1.125', '1.25', '1.5'],
    ['en', '950,50 €', '1.200 €'],
    ['fr', '−12,5 %', '+3 %', '11 %', '1 000 %'],
  ]) {
    it(`sorts ${ascending.join(' < ')} in ${locale}`, async () => {
      const items = [...ascending].reverse().map((value) => ({ value }));
      const table = await mountTable(
        `locale="${locale}" sort-by="value"`,
        items,
        columnsWith('value numeric'),
      );
      expect(columnOf(table)).to.eql(ascending);
    });
  }

  it('reads back what Intl writes', () => {
    const locales =
      'en en-IN de de-CH de-AT fr fr-CH es pt-BR nl sv nb da fi pl ru uk tr he ar-EG ar-MA fa hi bn mr th ja zh ko id';
    const styles = [
      {},
      { signDisplay: 'always' },
      { style: 'currency', currency: 'USD' },
      { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
      { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
      { style: 'currency', currency: 'DKK', currencyDisplay: 'narrowSymbol' },
      { style: 'currency', currency: 'EGP' },
      { style: 'unit', unit: 'percent' },
      { style: 'unit', unit: 'kilogram' },
    ];
    const wrong = [];
    for (const locale of locales.split(' ')) {
      for (const style of styles) {
        const { format } = new Intl.NumberFormat(locale, style);
        for (const number of [-1234567.5, -1200, -0.25, 0, 7, 999.5, 1200, 98765432]) {
          const read = numberReader([], locale)(format(number));
          if (read !== number) wrong.push(`${locale}: ${format(number)} gave ${read}`);
        }
      }
      const short = new Intl.NumberFormat(locale, { notation: 'compact' }).format(3_000_000);
      if (!/\d[a-z]$/.test(short) && numberReader([], locale)(short) !== 3_000_000)
        wrong.push(`${locale}: ${short}`);
    }
    expect(wrong.slice(0, 20)).to.eql([]);
  });

  it('reads other habits, and takes nothing else for a number', () => {
    const read = numberReader([], 'en');
    const numbers = {
      '12-': -12,
      '.5': 0.5,
      'Rs.500': 500,
      '12,- €': 12,
      '1e3': 1000,
      '5 m': 5,
      '20 ft²': 20,
      '(5)': -5,
    };
    for (const [text, number] of Object.entries(numbers)) expect(read(text), text).to.equal(number);
    for (const text of ['2027-03-05', '5.3.2027', '10:30', '1/2', '10.0.0.1', '3-5', '-', 'none'])
      expect(read(text), text).to.equal(undefined);
  });
});
