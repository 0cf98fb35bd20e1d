import type { Expression } from './closures.js';

/** One thing to do to one node of every copy of a template. */
export interface Part {
  /** `value` is an attribute or a property, whichever the element calls for. */
  kind:
    | 'text'
    | 'attribute'
    | 'property'
    | 'value'
    | 'class'
    | 'style'
    | 'html'
    | 'sheet'
    | 'autofocus'
    | 'event'
    | 'template'
    | 'owner';
  /** The node in the plan's own tree. */
  node: Node;
  /** Its place among the nodes that the plan's steps reach. */
  index?: number;
  name?: string;
  /** As written, for error messages. */
  source?: string;
  expression?: Expression;
  /** The names that the expression starts with. */
  names?: string[];
  /** The paths that it writes to, as written. */
  assigned?: string[];
  twoWay?: boolean;
  /** The parts of the same node that a write of this one undoes. */
  dependents?: Part[];
  /** The way back of a two-way binding, when it is given. */
  event?: string;
  modifiers?: string[];
  /** Whether a listener may be added only when its event is under way. */
  canWait?: boolean;
  /** Of a nested template: its plan, and the variables that its parent declares for it. */
  plan?: Plan;
  variables?: string[];
}

/** A template parsed once, ready to be cloned and bound. */
export interface Plan {
  /** What to clone: the only top-level node, or a fragment. */
  root: Node;
  isFragment: boolean;
  /** How to reach nodes in a clone. Step n leads to node n + 1: from node `step >> 1`, to its first child if odd, else to its next sibling. */
  steps: number[];
  parts: Part[];
  /** Each id, with the index of its node. */
  ids: [string, number][];
  hasCustomElements: boolean;
  /** The names that it and its nested templates read, once someone has asked. */
  names?: string[];
  /** Whether its names have been checked against a host. */
  checked?: boolean;
}

/** An element class that stamps its `<template>` children says which variables it gives them. */
export interface TemplateOwner {
  templateVariables?(element: Element, template: HTMLTemplateElement): string[];
  /** It shows one copy of a template at most, so an id in that names one element. */
  showsBranches?: boolean;
}
