import { expect } from 'chai';
import { parse } from 'csv-parse/browser/esm/sync';
import { afterTest } from '../../support/fixture.js';
import { columnsWith, orders } from '../support/table-tools.js';
import { mountHosted, mountTable } from '../support/table.js';

async function exported(values, attributes = '') {
  const items = values.map((value) => ({ value }));
  const table = await mountTable('page-size="1"', items, columnsWith(`value ${attributes}`));
  return parse(table.toCsv(), { record_delimiter: '\r\n' }).slice(1).flat();
}

describe('md-data-table export', () => {
  it('gives the filtered, sorted rows of all pages in the visible columns, at once', async () => {
    const table = await mountTable(
      'page-size="1"',
      orders(),
      columnsWith('id', 'customer label="Who, exactly"', 'state', 'amount'),
    );
    table.filter = 'ana';
    table.sort = [{ field: 'amount', direction: 'desc' }];
    table.columnState = [{ field: 'amount' }, { field: 'state', hidden: true }, { field: 'id' }];
    expect(table.toCsv()).to.equal('Amount,"Who, exactly",Id\r\n1000,Ana Berg,5\r\n-20,Ana Núñez,2\r\n');
    table.filter = 'nobody';
    expect(table.toCsv()).to.equal('Amount,"Who, exactly",Id\r\n');
  });

  it('lets a parser read back quotes, line breaks, accents and blanks', async () => {
    const texts = ['say "hi"', 'a,b;c', 'one\ntwo', 'one\r\ntwo', ' Zoë 東京 🌱 ', '', '"'];
    expect(await exported(texts)).to.eql(texts);
  });

  it('keeps formulas as text, and numbers as numbers', async () => {
    const formulas = ['=1+1', '+1 202 555 0101', '-2+3', '@SUM(A1)', '\tx', '\rx', ' =A1', '＝A1'];
    expect(await exported(formulas)).to.eql(formulas.map((text) => `'${text}`));
    expect(await exported([-5, -0.25, 0, 12n, '-7.5', false])).to.eql([
      '-5',
      '-0.25',
      '0',
      '12',
      '-7.5',
      'false',
    ]);
    expect(await exported(['-$9.50', '+3%', '-1+A1'], 'numeric')).to.eql(['-$9.50', '+3%', "'-1+A1"]);
    expect((await mountTable('', [], columnsWith('a label="=A1"'))).toCsv()).to.equal("'=A1\r\n");
  });

  it('writes amounts plain, dates as ISO, codes and templates as shown, and no buttons', async () => {
    const { table } = await mountHosted(
      '',
      `${columnsWith('amount format="[[money]]"', 'placed', 'id format="[[rank]]"')}
      <md-data-column label="Note"><template>[[item.customer]] is [[item.state]]</template></md-data-column>
      <md-data-column label="Actions"><template><button>Delete</button></template></md-data-column>`,
      {
        rows: orders().slice(0, 2),
        money: (value) => `€${value.toFixed(2)}`,
        rank: (id) => ['', 'first', 'second'][id],
      },
    );
    expect(parse(table.toCsv())).to.eql([
      ['Amount', 'Placed', 'Id', 'Note'],
      ['120.5', '2027-01-31 23:30:00', 'first', 'Zoë Müller is open'],
      ['-20', '2027-02-01', 'second', 'Ana Núñez is paid'],
    ]);
  });

  it('works before the table is in a page', () => {
    const table = document.createElement('md-data-table');
    table.innerHTML = columnsWith('id');
    customElements.upgrade(table);
    Object.assign(table, { items: orders().slice(0, 2), sortBy: 'id', sortDirection: 'desc' });
    expect(table.toCsv()).to.equal('Id\r\n2\r\n1\r\n');
  });

  it('downloads a file of UTF-8 with the mark that Excel needs', async () => {
    const table = await mountTable('', orders(), columnsWith('customer'));
    const links = [];
    HTMLAnchorElement.prototype.click = function () {
      links.push(this);
    };
    afterTest(() => delete HTMLAnchorElement.prototype.click);
    for (const name of ['orders', 'may.CSV', undefined]) table.download(name);
    expect(links.map(({ download }) => download)).to.eql(['orders.csv', 'may.CSV', 'Fruit.csv']);
    const bytes = await (await fetch(links[0].href)).arrayBuffer();
    expect([...new Uint8Array(bytes, 0, 3)]).to.eql([0xef, 0xbb, 0xbf]);
    const rows = parse(new TextDecoder().decode(bytes), { columns: true });
    expect(rows.map(({ Customer }) => Customer)).to.eql(orders().map(({ customer }) => customer));
  });
});
