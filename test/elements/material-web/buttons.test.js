import { expect } from 'chai';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-text-button.js';
import { mount, until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { rendered } from '../support/rendering.js';

async function mountForm(content) {
  const form = await rendered(mount(`<form>${content}</form>`));
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const data = new URLSearchParams(new FormData(form, event.submitter));
    submits.push(`${event.submitter?.id}: ${data}`);
  });
  return { form, submits, ...Object.fromEntries([...form.children].map((child) => [child.id, child])) };
}

describe('a Material Web button in a form', () => {
  for (const tag of ['md-filled-button', 'md-text-button', 'md-icon-button']) {
    it(`${tag} skips validation with formnovalidate, and only then`, async () => {
      const { send, draft, submits } = await mountForm(
        `<input name="title" required><${tag} id="send">S</${tag}><${tag} id="draft" formnovalidate>D</${tag}>`,
      );
      await click(send);
      await click(draft);
      expect(submits).to.eql(['draft: title=']);
    });
  }

  it('is in the form data only while it submits', async () => {
    const { form, save, drop, submits } = await mountForm(`
      <md-filled-button id="save" name="action" value="save">Save</md-filled-button>
      <md-text-button id="drop" name="action" value="drop">Drop</md-text-button>`);
    const NativeFormData = FormData;
    await click(drop);
    await click(save);
    form.requestSubmit();
    expect(submits).to.eql(['drop: action=drop', 'save: action=save', 'undefined: ']);
    expect(FormData).to.equal(NativeFormData);
  });

  it('is not taken for the submitter of a later submit, after its own has failed', async () => {
    const { field, material, native, submits } = await mountForm(`<input id="field" name="a" required>
      <md-filled-button id="material">One</md-filled-button><button id="native">Two</button>`);
    await click(material);
    field.value = 'x';
    await click(native);
    expect(submits).to.eql(['native: a=x']);
  });

  it('submits with its formaction, formmethod and formtarget', async () => {
    const dialog = mount(`<dialog open><form action="/nowhere">
      <md-text-button formmethod="dialog" value="later">Later</md-text-button></form></dialog>`);
    await click(await rendered(dialog.querySelector('md-text-button')));
    expect([dialog.open, dialog.returnValue]).to.eql([false, 'later']);

    const form = mount(`<form action="/nowhere"><input name="a" value="1"><iframe name="answer"></iframe>
      <md-text-button formaction="/missing.html" formtarget="answer">Go</md-text-button></form>`);
    await click(await rendered(form.querySelector('md-text-button')));
    const { contentWindow } = form.querySelector('iframe');
    await until(() => contentWindow.location.href.endsWith('/missing.html?a=1'));
  });

  it('lends its attributes to Enter in a field', async () => {
    const { field, submits } =
      await mountForm(`<md-filled-text-field id="field" required></md-filled-text-field>
      <md-filled-button id="go" name="via" value="enter" formnovalidate>Go</md-filled-button>`);
    field.focus();
    await press('Enter');
    expect(submits).to.eql(['go: via=enter']);
  });

  it('does not submit when soft-disabled, or when its click is cancelled', async () => {
    const { soft, cancelled, submits } = await mountForm(`
      <md-filled-button id="soft" soft-disabled>One</md-filled-button>
      <md-filled-button id="cancelled">Two</md-filled-button>`);
    cancelled.addEventListener('click', (event) => event.preventDefault());
    await click(soft);
    await click(cancelled);
    expect(submits).to.eql([]);
  });
});
