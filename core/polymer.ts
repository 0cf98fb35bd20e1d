// `golymer/polymer.js`: imported first, it lets Polymer's elements and golymer's be each other's children.
import { followForChild } from './polymer/children.js';
import { followForParent } from './polymer/parents.js';
import { renameTags, tags } from './polymer/tags.js';
import { bridge } from './support/bridge.js';
import { fail } from './support/errors.js';

for (const tag of tags.keys()) {
  if ('templateVariables' in (globalThis.customElements?.get(tag) ?? {}))
    fail(`<${tag}>`, "golymer has defined it already. Import 'golymer/polymer.js' before everything else.");
}

Object.assign(bridge, { tags, planning: renameTags, bound: followForChild, assigned: followForParent });
