import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { generateManifest } from '../../scripts/manifest/generate.js';

const fixtures = fileURLToPath(new URL('fixtures', import.meta.url));
const { modules } = generateManifest(['elements/md-sample.ts', 'elements/md-checkbox.ts'], fixtures);
const [[sample], [checkbox]] = modules.map(({ declarations }) => declarations);

const names = (entries) => entries.map(({ name }) => name).sort();
const named = (entries, name) => entries.find((entry) => entry.name === name);

describe('the manifest plugin', () => {
  it('takes the tag from define, then static is, then the class name', () => {
    const tags = modules[0].declarations.map(({ tagName }) => tagName);
    assert.deepEqual(tags, ['md-sample', 'html-viewer', 'but-this']);
  });

  it('lists the attributes that fields imply, and no others', () => {
    const expected = 'config for label max-items note open query rows since size value';
    assert.equal(names(sample.attributes).join(' '), expected);
  });

  it('types and describes an attribute by its field', () => {
    assert.deepEqual(named(sample.attributes, 'max-items'), {
      name: 'max-items',
      fieldName: 'maxItems',
      description: 'How many fit.',
      type: { text: 'number' },
      default: 'limit',
    });
    assert.equal(named(sample.attributes, 'open').type.text, 'boolean');
    assert.equal(named(sample.attributes, 'size').type.text, "'small' | 'large'");
  });

  it('says which fields reflect', () => {
    const reflecting = sample.members.filter(({ reflects }) => reflects);
    assert.equal(names(reflecting).join(' '), 'label maxItems note open query since size target');
  });

  it('lists a change event for each public field that holds data', () => {
    const fields = 'config for label max-items note open query rows secret since size value'.split(' ');
    assert.deepEqual(names(sample.events), ['change', ...fields.map((field) => `${field}-changed`)]);
    assert.equal(named(sample.events, 'open-changed').type.text, 'CustomEvent<{ value: boolean }>');
  });

  it('lists public members only', () => {
    for (const name of ['_count', 'observerOpen', 'template', 'requestUpdate', 'emit', 'click']) {
      assert.equal(named(sample.members, name), undefined, name);
    }
    assert.equal(named(sample.members, 'total').readonly, true);
    assert.deepEqual(named(sample.members, 'show').parameters, [
      { name: 'delay', type: { text: 'number' }, optional: true },
    ]);
  });

  it('flattens an internal base, whose entries the subclass may replace', () => {
    assert.deepEqual(sample.slots, [{ name: 'icon', description: 'From the sample.' }]);
    assert.deepEqual(names(sample.cssParts), ['frame']);
    const { default: initial, description } = named(sample.attributes, 'label');
    assert.deepEqual([initial, description], ["'sample'", "The base's label."]);
  });

  it('flattens a re-exported Material element, mixins included', () => {
    assert.equal(checkbox.tagName, 'md-checkbox');
    assert.equal(names(checkbox.attributes).join(' '), 'checked disabled indeterminate name required value');
    assert.deepEqual(names(checkbox.events), ['change', 'input']);
    assert.equal(named(checkbox.attributes, 'value').default, "'on'");
  });

  it('lists what our entry adds to a Material element', () => {
    const [radio] = generateManifest(['elements/md-radio.ts'], fixtures).modules[0].declarations;
    assert.equal(named(radio.attributes, 'dense').type.text, 'boolean');
  });

  it('lists the parts and custom properties of a Material element', () => {
    assert.deepEqual(names(checkbox.cssParts), ['focus-ring']);
    assert.equal(named(checkbox.cssProperties, '--md-checkbox-container-size').default, '18px');
    assert.equal(
      named(checkbox.cssProperties, '--md-checkbox-selected-container-color').default,
      'var(--md-sys-color-primary, #6750a4)',
    );
    assert.deepEqual(
      names(checkbox.cssProperties).filter((name) => !name.startsWith('--md-checkbox-')),
      [],
    );
  });

  it('gives the paths of the built package', () => {
    assert.deepEqual(
      modules.map(({ path }) => path),
      ['dist/elements/md-sample.js', 'dist/elements/md-checkbox.js'],
    );
  });
});
