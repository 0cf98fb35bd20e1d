import { expect } from 'chai';
import 'golymer/elements/md-split-button.js';
import { click } from '../../support/user.js';
import { menuButtonSuite } from '../support/menu-button-suite.js';
import { record } from '../support/overlays.js';
import { mountRendered, rendered } from '../support/rendering.js';
import { part } from '../support/shell.js';

describe('md-split-button', () => {
  menuButtonSuite(
    (items) =>
      `<md-split-button open="{{open}}"><md-button>Save</md-button><md-menu quick>${items}</md-menu></md-split-button>`,
  );

  it('dresses both buttons alike, and submits by the first alone', async () => {
    const host = await mountRendered(`<form id="form">
      <md-split-button id="split" variant="tonal" size="m" messages='{"more": "Mehr"}'>
        <md-button id="save">Save</md-button><md-menu quick></md-menu>
      </md-split-button></form>`);
    const { form, split, save } = host.$;
    const trigger = part(split, 'trigger');
    form.addEventListener('submit', (event) => event.preventDefault());
    const heard = record(form, 'click', 'submit');
    await click(trigger);
    await click(save);
    expect([heard, split.open, trigger.ariaLabel]).to.eql([['click', 'submit'], false, 'Mehr']);
    split.disabled = true;
    await rendered();
    for (const { variant, offsetHeight, disabled } of [save, trigger])
      expect([variant, offsetHeight, disabled]).to.eql(['tonal', 56, true]);
  });
});
