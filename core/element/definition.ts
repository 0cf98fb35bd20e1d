import { ReactiveElement } from '@lit/reactive-element';
import { MISSING_FIELD_HINT, bindsName, checkNames } from '../plan/check.js';
import { parseMarkup, type TemplateSource } from '../plan/markup.js';
import { planTemplate } from '../plan/plan.js';
import type { Plan } from '../plan/types.js';
import { fail, suggest } from '../support/errors.js';
import { camelCase, kebabCase } from '../support/names.js';
import {
  cached,
  findDescriptor,
  hasOwn,
  isFunction,
  memberNames,
  type Dictionary,
} from '../support/objects.js';
import { installAccessor, isFieldAccessor } from './accessors.js';
import { describeField, type Field } from './field.js';
import { probeFields } from './probe.js';
import { extractSheets, toSheet } from './styles.js';

export type ElementClass = typeof ReactiveElement &
  (new () => ReactiveElement) & { template?: TemplateSource };

/** All that is worked out once per class. */
export interface Definition {
  readonly fields: Field[];
  readonly byAttribute: Map<string, Field>;
  /** The properties that may have been set before an upgrade. */
  readonly settable: string[];
  /** Whether the class takes part in Lit's update cycle, which otherwise is skipped. */
  readonly usesLitUpdates: boolean;
  /** Whether the class or a mixin overrides `requestUpdate`, and so expects a call for every change. */
  readonly hearsChanges: boolean;
  readonly sheets: CSSStyleSheet[];
  readonly plan?: Plan;
  /** The fields that receive an element, each with that element's id. */
  readonly idFields: [name: string, id: string][];
}

const LIT_HOOKS = /^((should|will|perform|schedule)Update|updated?|firstUpdated)$/;

export function probeDefaults(Class: ElementClass): Dictionary {
  const { prototype } = Class;
  return probeFields(Class, (name) => Class.elementProperties.has(name) || isFieldAccessor(prototype, name));
}

function findFields(Class: ElementClass, defaults: Dictionary): Field[] {
  const declared = Class.elementProperties;
  // `this.save = this.save.bind(this)` makes no field: an accessor would replace the method that it wraps.
  const wrapsMethod = (name: string): boolean =>
    isFunction(defaults[name]) && isFunction(findDescriptor(Class.prototype, name)?.value);
  const names = new Set([...Object.keys(defaults).filter((name) => !wrapsMethod(name)), ...declared.keys()]);
  // Nothing outside the class can reach "#name", so a change of one reads all bindings again.
  return [...names]
    .filter((name): name is string => typeof name === 'string' && name[0] !== '#')
    .map((name) => {
      const options = declared.get(name);
      installAccessor(Class.prototype, name, options);
      const field = describeField(name, defaults[name], options);
      // Lit reflects a decorated accessor's default by itself, and must use the same name. Options may be shared.
      if (options?.reflect)
        declared.set(
          name,
          Object.create(options, { attribute: { value: field.attribute ?? false, writable: true } }),
        );
      return field;
    });
}

function findObservers(label: string, prototype: object, defaults: Dictionary, fields: Field[]): void {
  for (const method of memberNames(prototype)) {
    const [, underscore, initial, first, rest] = /^(_?)([oO])bserver(\p{Lu})(.*)/u.exec(method) ?? [];
    if (!first || !isFunction(defaults[method] ?? findDescriptor(prototype, method)!.value)) continue;
    const name = underscore + (initial === 'o' ? first.toLowerCase() : first) + rest;
    const names = fields.map((field) => field.name);
    const field =
      fields[names.indexOf(name)] ??
      fail(
        label,
        `"${method}" has no field "${name}" to observe.${suggest(name, names)} Add it, or rename the method. ${MISSING_FIELD_HINT}`,
      );
    field.observer = method;
  }
}

function createDefinition(Class: ElementClass, label: string): Definition {
  (Class as unknown as { finalize(): void }).finalize();
  const { prototype, template } = Class;
  const sheets = Class.elementStyles.map(toSheet);
  const defaults = probeDefaults(Class);
  for (const [name, value] of Object.entries(defaults)) {
    if ((name === 'renderRoot' || hasOwn(ReactiveElement.prototype, name)) && !isFunction(value)) {
      fail(label, `the field "${name}" hides a member of ReactiveElement. Rename it.`);
    }
  }
  const fields = findFields(Class, defaults);
  findObservers(label, prototype, defaults, fields);

  let plan: Plan | undefined;
  const idFields: Definition['idFields'] = [];
  if (template != null) {
    const content = parseMarkup(label, template);
    sheets.unshift(...extractSheets(content));
    plan = planTemplate(label, content);
    checkNames(label, plan, prototype, ['$']);
    const boundId = plan.parts.find(
      ({ kind, name }) => name === 'id' && /value|attribute|property/.test(kind),
    );
    if (boundId)
      fail(
        label,
        `${boundId.source} is bound, but ids name children. Make it fixed, or use a data- attribute.`,
      );
    for (const [id] of plan.ids) {
      for (const { name } of fields) {
        if ((name === camelCase(id) || kebabCase(name) === id) && !bindsName(plan, name))
          idFields.push([name, id]);
      }
    }
  }

  const names = memberNames(prototype);
  const base = ReactiveElement.prototype;
  return {
    fields,
    byAttribute: new Map(fields.flatMap((field) => (field.attribute ? [[field.attribute, field]] : []))),
    settable: names.filter((name) => !hasOwn(base, name) && findDescriptor(prototype, name)!.set),
    usesLitUpdates: names.some(
      (name) =>
        LIT_HOOKS.test(name) && findDescriptor(prototype, name)!.value !== findDescriptor(base, name)!.value,
    ),
    // ReactiveElement and GolymerElement have one each.
    hearsChanges: names.filter((name) => name === 'requestUpdate').length > 2,
    sheets,
    plan,
    idFields,
  };
}

/** Hot replacement takes a class out, to have it worked out again. */
export const definitions = new WeakMap<object, Definition>();

export function definitionOf(Class: object, label?: string): Definition {
  return cached(definitions, Class, () =>
    createDefinition(Class as ElementClass, label ?? (Class as ElementClass).name),
  );
}
