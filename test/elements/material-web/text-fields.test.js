import { expect } from 'chai';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-icon-button.js';
import { MdOutlinedTextField } from 'golymer/elements/md-outlined-text-field.js';
import { until } from '../../support/fixture.js';
import { click, press, type } from '../../support/user.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

it('lets Material Web be imported after our entry', async () => {
  const upstream = await import('@material/web/textfield/outlined-text-field.js');
  expect(upstream.MdOutlinedTextField).to.equal(MdOutlinedTextField);
});

for (const tag of ['md-filled-text-field', 'md-outlined-text-field']) {
  describe(tag, () => {
    async function mountField(members, attributes = '', after = '') {
      const host = await mountRendered(
        `<form id="form" on-submit.prevent="send"><${tag} id="field" value="{{text}}" ${attributes}></${tag}>${after}</form>`,
        {
          sent: 0,
          send() {
            this.sent++;
          },
          ...members,
        },
      );
      await click(host.$.field);
      await press('End');
      return { host, input: deepQuery(host.$.field, 'input, textarea') };
    }

    it('binds both ways, and shows null and undefined as empty', async () => {
      const { host, input } = await mountField({ text: 'a' });
      await type('bc');
      expect(host.text).to.equal('abc');
      for (const value of [null, 'x', undefined]) {
        host.text = value;
        await host.$.field.updateComplete;
        expect([input.value, host.text]).to.eql([value ?? '', value]);
      }
    });

    it('gives a number or null, and leaves half-typed text alone', async () => {
      const { host, input } = await mountField({ text: null }, 'type="number"');
      await type('-1.00');
      expect([host.text, input.value]).to.eql([-1, '-1.00']);
      await press(...Array(5).fill('Backspace'));
      expect(host.text).to.equal(null);
    });

    it('shows the model when an observer refuses an edit', async () => {
      const { host, input } = await mountField({
        text: '',
        observerText(previous, text) {
          if (/\d/.test(text)) this.text = previous;
        },
      });
      await type('a1b2');
      expect([host.text, input.value]).to.eql(['ab', 'ab']);
    });

    it('agrees with the model after a reset', async () => {
      const { host, input } = await mountField({ text: 'a' });
      host.$.form.reset();
      await until(() => host.text === '' && input.value === '');
    });

    for (const button of ['', '<button>Go</button>', '<md-filled-button>Go</md-filled-button>']) {
      it(`submits once on Enter beside "${button}", and keeps the focus`, async () => {
        const { host } = await mountField({ text: 'a' }, '', button);
        await press('Enter');
        await rendered();
        expect(host.sent).to.equal(1);
        expect(host.shadowRoot.activeElement === host.$.field).to.be.true;
      });
    }

    it('does not take an icon button for the submit button', async () => {
      const { host } = await mountField(
        { text: '' },
        '',
        '<md-icon-button id="eye" toggle></md-icon-button>',
      );
      await press('Enter');
      expect([host.sent, host.$.eye.selected]).to.eql([1, false]);
    });

    it('leaves Enter to a textarea', async () => {
      const { host } = await mountField({ text: 'a' }, 'type="textarea"');
      await press('Enter');
      expect([host.sent, host.text]).to.eql([0, 'a\n']);
    });
  });
}
