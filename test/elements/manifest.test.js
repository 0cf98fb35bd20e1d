import { expect } from 'chai';
import 'golymer/elements';
import 'golymer/spa';

const { modules } = await (await fetch('/custom-elements.json')).json();

describe('custom-elements.json', () => {
  for (const { tagName, attributes = [], members } of modules.flatMap(({ declarations }) => declarations)) {
    it(`describes <${tagName}> as it runs`, () => {
      const element = document.createElement(tagName);
      const { observedAttributes, elementProperties } = customElements.get(tagName);
      const listed = attributes.map(({ name }) => name);
      expect(
        members.map(({ name }) => name).filter((name) => !(name in element)),
        'missing members',
      ).to.eql([]);

      const fields = attributes.filter(({ fieldName }) => fieldName).map(({ name }) => name);
      expect(
        fields.filter((name) => !observedAttributes.includes(name)),
        'not observed',
      ).to.eql([]);

      // Material's elements also observe every ARIA attribute, and some for their private state.
      const isPrivate = (attribute) =>
        [...elementProperties].some(
          ([name, options]) =>
            'render' in element &&
            (options.attribute ?? name.toLowerCase?.()) === attribute &&
            !members.some((member) => member.name === name),
        );
      const unlisted = observedAttributes.filter(
        (name) => !listed.includes(name) && !/^(aria-|role$)/.test(name) && !isPrivate(name),
      );
      expect(unlisted, 'not listed').to.eql([]);
    });
  }
});
