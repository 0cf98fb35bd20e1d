import { expect } from 'chai';
import { mountRendered, rendered } from '../support/rendering.js';

const tags = [
  ...['checkbox', 'radio', 'switch', 'slider', 'icon-button'],
  ...['filled', 'outlined'].flatMap((style) => [`${style}-text-field`, `${style}-select`]),
  ...['filled', 'filled-tonal', 'outlined'].flatMap((style) => [`${style}-button`, `${style}-icon-button`]),
  ...['elevated-button', 'text-button'],
].map((name) => `md-${name}`);

describe('a Material Web control in a fieldset', () => {
  for (const tag of tags) {
    it(`${tag} is disabled while it or the fieldset is`, async () => {
      await import(`/elements/material-web/${tag}.ts`);
      const host = await mountRendered(
        `<fieldset disabled="[[outer]]"><${tag} id="control" disabled="[[own]]"></${tag}></fieldset>`,
        { outer: true, own: false },
      );
      const flips = [
        'outer',
        'outer',
        'own',
        'outer',
        'outer',
        'own',
        'outer',
        'own',
        'outer',
        'outer',
        'own',
      ];
      for (const field of flips) {
        host[field] = !host[field];
        await rendered();
        expect(host.$.control.disabled, `outer ${host.outer}, own ${host.own}`).to.equal(
          host.outer || host.own,
        );
      }
    });

    it(`${tag} follows a move out of the fieldset, and keeps its own state`, async () => {
      await import(`/elements/material-web/${tag}.ts`);
      const host = await mountRendered(
        `<fieldset id="from" disabled><${tag} id="control"></${tag}><${tag} id="own" disabled></${tag}></fieldset>
         <fieldset id="other" disabled></fieldset><div id="outside"></div>`,
      );
      const { control, own, other, outside } = host.$;
      other.append(control, own);
      expect(control.disabled).to.be.true;
      outside.append(control, own);
      expect([control.disabled, own.disabled]).to.eql([false, true]);
    });
  }

  it('is in the form data as soon as the fieldset is enabled', async () => {
    await import('golymer/elements/md-filled-text-field.js');
    const host = await mountRendered(`<form id="form"><fieldset id="set" disabled>
      <md-filled-text-field name="city" value="Oslo"></md-filled-text-field></fieldset></form>`);
    host.$.set.disabled = false;
    expect([...new FormData(host.$.form)]).to.eql([['city', 'Oslo']]);
  });
});
