import { expect } from 'chai';
import { captureErrors, mount, mountTemplate, nextTask } from '../../support/fixture.js';
import {
  defineFields,
  expectCollected,
  expectMentions,
  find,
  itCollects,
  shown,
} from '../support/structure.js';

const branches =
  '<template pending><i>wait</i></template><template then><b>[[value]]</b></template><template catch>failed: [[error.message]]</template>';

function mountAwait(promise, content = branches) {
  return mountTemplate(`<dom-await promise="[[promise]]">${content}</dom-await>`, { promise, unit: 'kg' });
}

function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

async function shownSoon(host) {
  await nextTask();
  return shown(host);
}

describe('dom-await', () => {
  it('stamps pending, then the value, before itself, and has no box', async () => {
    const { promise, resolve } = deferred();
    const host = mountAwait(promise);
    expect(shown(host)).to.equal('wait');
    resolve(0);
    expect(await shownSoon(host)).to.equal('0');
    expect(find(host, 'b').nextSibling).to.equal(find(host, 'dom-await'));
    expect(find(host, 'dom-await').getClientRects()).to.have.length(0);
  });

  it('stamps catch with the error, reports nothing, and can try again', async () => {
    const errors = captureErrors();
    const host = mountAwait(Promise.reject(new Error('offline')));
    expect(await shownSoon(host)).to.equal('failed: offline');
    host.promise = Promise.resolve('again');
    expect(shown(host)).to.equal('wait');
    expect([await shownSoon(host), errors]).to.eql(['again', []]);
  });

  for (const settle of ['resolve', 'reject']) {
    it(`ignores an older promise that ${settle}s before or after the newest`, async () => {
      const errors = captureErrors();
      const [early, late, newest] = [deferred(), deferred(), deferred()];
      const host = mountAwait(early.promise);
      host.promise = late.promise;
      host.promise = newest.promise;
      early[settle](new Error('early'));
      expect(await shownSoon(host)).to.equal('wait');
      newest.resolve('newest');
      await nextTask();
      late[settle](new Error('late'));
      expect([await shownSoon(host), errors]).to.eql(['newest', []]);
    });
  }

  it('comes back to a promise that settled while another was shown', async () => {
    const first = deferred();
    const host = mountAwait(first.promise);
    host.promise = Promise.resolve('second');
    first.resolve('first');
    await nextTask();
    host.promise = first.promise;
    expect(await shownSoon(host)).to.equal('first');
  });

  it('shows nothing for null, and takes any other value or thenable as await does', async () => {
    const host = mountAwait(null);
    expect(await shownSoon(host)).to.equal('');
    for (const [promise, text] of [
      ['plain', 'plain'],
      [NaN, 'NaN'],
      [{ then: (resolve) => resolve('then') }, 'then'],
      [undefined, ''],
    ]) {
      host.promise = promise;
      expect(await shownSoon(host)).to.equal(text);
    }
  });

  it('gives a reactive value to bindings and lists, beside the host’s fields', async () => {
    const host = mountAwait(
      Promise.resolve([1]),
      '<template then><template is="dom-repeat" items="[[value]]">[[item]][[unit]]</template></template>',
    );
    expect(await shownSoon(host)).to.equal('1kg');
    host.unit = 'g';
    const list = find(host, 'dom-repeat');
    list.items.push(2);
    await list.updateComplete;
    expect(shown(host)).to.equal('1g2g');
  });

  it('follows a method that returns a promise, calling it once per change', async () => {
    const calls = [];
    const host = mountTemplate(`<dom-await promise="[[load(n)]]">${branches}</dom-await>`, {
      n: 1,
      load: async (n) => calls.push(n) && n * 10,
    });
    expect(await shownSoon(host)).to.equal('10');
    host.n = 2;
    expect([await shownSoon(host), calls]).to.eql(['20', [1, 2]]);
  });

  it('reports a rejection that it has no catch for', async () => {
    const errors = captureErrors();
    const failure = new Error('offline');
    const host = mountAwait(Promise.reject(failure), '<template pending>wait</template>');
    expect([await shownSoon(host), errors.length, errors[0].cause]).to.eql(['', 1, failure]);
    expectMentions(errors[0], 'dom-await', 'offline', 'catch');
  });

  it('has define refuse a variable in the wrong branch', () => {
    expect(() => mountAwait(null, '<template then>[[error]]</template>')).to.throw('error');
    expect(() => mountAwait(null, '<template pending>[[value]]</template>')).to.throw('value');
  });

  it('shows what settled while the host was away, and keeps it through a move', async () => {
    const { promise, resolve } = deferred();
    const host = mountAwait(promise);
    host.remove();
    await nextTask();
    resolve('done');
    await nextTask();
    expect(shown(mount(host))).to.equal('done');
    const node = find(host, 'b');
    host.remove();
    await nextTask();
    await shownSoon(mount(host));
    expect(find(host, 'b')).to.equal(node);
  });

  it('works in a plain page', async () => {
    const paragraph = mount(`<p><dom-await>${branches}</dom-await></p>`);
    paragraph.lastChild.promise = Promise.resolve('done');
    expect(paragraph.textContent).to.equal('wait');
    await nextTask();
    expect(paragraph.textContent).to.equal('done');
  });

  itCollects('is not kept alive by a promise that never settles', async () => {
    const { promise, resolve } = deferred();
    const tag = defineFields({ promise }, `<dom-await promise="[[promise]]">${branches}</dom-await>`);
    const reference = new WeakRef(document.body.appendChild(document.createElement(tag)));
    reference.deref().remove();
    await expectCollected([reference]);
    resolve();
  });
});
