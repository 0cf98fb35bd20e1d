import { expect } from 'chai';
import fc from 'fast-check';
import { batch, reactive } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import { captureErrors, mountTemplate } from '../../support/fixture.js';
import { expectCollected, itCollects, shown } from '../support/helpers.js';

const list = (binding) => `<dom-repeat items="[[rows]]"><template>${binding}</template></dom-repeat>`;

describe('comparing each row with one value', () => {
  it('reads only the rows that were or become the chosen one', () => {
    const read = [];
    const rows = Array.from({ length: 50 }, (_, id) => ({
      get id() {
        read.push(id);
        return id;
      },
    }));
    const host = mountTemplate(list("[[item.id === chosen ? 'x' : '']]"), { rows, chosen: 3 });
    read.length = 0;
    host.chosen = 7;
    expect([read, shown(host)]).to.eql([[3, 7], 'x']);
  });

  it('follows requestUpdate for a value that cannot be observed', () => {
    let chosen = 1;
    const host = mountTemplate(list('[[+(chosen === item)]]'), {
      rows: [1, 2],
      get chosen() {
        return chosen;
      },
    });
    chosen = 2;
    host.requestUpdate();
    expect(shown(host)).to.equal('01');
  });

  it('gives rows that come later the present value, even one that cannot be observed', async () => {
    let chosen = 1;
    const host = mountTemplate(list('[[+(chosen === item)]]'), {
      rows: [1, 2],
      get chosen() {
        return chosen;
      },
    });
    chosen = 4;
    host.rows.push(3, 4);
    await host.updateComplete;
    expect(shown(host)).to.equal('0001');
  });

  it('marks every row that equals the value, in nested lists too, as rows come and go', async () => {
    const cells =
      '<dom-repeat items="[[[1, 2]]]" as="cell"><template>[[+(item.kind === chosen)]]</template></dom-repeat>';
    const rows = Array.from({ length: 150 }, (_, index) => ({ kind: index % 3 }));
    const host = mountTemplate(list(cells), { rows, chosen: 0 });
    for (const chosen of [1, 2, NaN, 0]) {
      host.rows.splice(7, 20, { kind: 2 });
      await host.updateComplete;
      host.chosen = chosen;
      expect(shown(host)).to.equal(host.rows.map(({ kind }) => (kind === chosen ? '11' : '00')).join(''));
    }
  });

  it('reports a value that throws, and recovers with it', async () => {
    const errors = captureErrors();
    const host = mountTemplate(list('[[+(item === chosen)]]'), {
      rows: [1, 2],
      user: { id: 1 },
      get chosen() {
        return this.user.id;
      },
    });
    await host.updateComplete;
    host.user = null;
    expect(errors).to.have.length(2);
    host.user = { id: 2 };
    expect(shown(host)).to.equal('01');
  });

  it('agrees with JavaScript under random edits, asleep or not', async () => {
    const value = fc.constantFrom(0, -0, 1, 2, '1', null, undefined, NaN);
    const edits = [
      (host, id) => (host.state.chosen = id),
      (host, id) => (host.state = { chosen: id }),
      (host, id) => host.rows.push({ id }),
      (host) => host.rows.shift(),
      (host, id) => host.rows.length && (host.rows.at(-1).id = id),
      (host, id) => batch(() => host.rows.length && (host.rows[0].id = host.state.chosen = id)),
      (host) => (host.isConnected ? host.remove() : home.append(host)),
    ];
    const template = list('[[+(item.id === state.chosen)]][[+(this.state.chosen !== item.id)]]');
    const host = mountTemplate(template, { rows: [], state: {} });
    const home = host.parentNode;
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.constantFrom(...edits), value)), async (steps) => {
        for (const [edit, id] of steps) edit(host, id);
        home.append(host);
        await host.updateComplete;
        const expected = host.rows.map(({ id }) => (id === host.state.chosen ? '10' : '01'));
        expect(shown(host)).to.equal(expected.join(''));
      }),
      { seed: 18, numRuns: 200 },
    );
  });

  itCollects('lets a store go of a removed element', async () => {
    const store = reactive({ chosen: 1 });
    const references = [0].map(() => {
      const host = mountTemplate(list('[[item === store.chosen]]'), { rows: [1, 2], store });
      host.remove();
      return new WeakRef(host);
    });
    await expectCollected(references);
    expect(store.chosen).to.equal(1);
  });
});
