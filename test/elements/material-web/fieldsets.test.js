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
  }
});
