import type { Scope } from '../plan/scope.js';
import { checkNames } from '../plan/check.js';
import { parseMarkup, type TemplateSource } from '../plan/markup.js';
import { planTemplate } from '../plan/plan.js';
import type { Plan, TemplateOwner } from '../plan/types.js';
import { reactive } from '../reactive/proxy.js';
import { fail, labelOf } from '../support/errors.js';
import { cached, isObject } from '../support/objects.js';
import { ViewList, groupOf } from './groups.js';
import { cloneNodes, createView, nestedTemplates, type View, type ViewContext } from './view.js';

const plans = new WeakMap<object, Plan>();

/** Cloning this many copies, then binding them, then placing them, is faster than finishing each in turn. */
const BATCH_SIZE = 64;
let batchCount = 0;

function planOf(label: string, template: TemplateSource): Plan {
  const create = (): Plan => planTemplate(label, parseMarkup(label, template));
  return isObject(template)
    ? (nestedTemplates.get(template)?.plan ?? cached(plans, template, create))
    : create();
}

export interface Stamped<Model> {
  fragment: DocumentFragment;
  /** The model as reactive data: change this one. */
  model: Model;
  /** Stops the bindings and handlers. The nodes stay where they are. */
  dispose(): void;
}

/** Binds a template to a model, outside any element. */
export function stamp<Model extends object>(template: TemplateSource, model: Model): Stamped<Model> {
  const label = 'stamp()';
  if (!isObject(model)) fail(label, `the model "${model}" is not an object. Pass one, such as {}.`);
  const host = reactive(model);
  const view = createView({ plan: planOf(label, template), host, isModel: true, names: [] }, []);
  const fragment = new DocumentFragment();
  view.place(fragment, null);
  return { fragment, model: host, dispose: () => view.dispose() };
}

function namesIn(plan: Plan): string[] {
  return (plan.names ??= plan.parts.flatMap((part) => (part.plan ? namesIn(part.plan) : (part.names ?? []))));
}

export function variablesOf(scope: Scope | undefined): string[] {
  return scope ? [...scope.context.names, ...variablesOf(scope.context.parent)] : [];
}

/** The ids of a branch that the host's own template does not use. In a list, or with no host, they name nothing. */
function freeIds(plan: Plan, outer: Scope | undefined): Plan['ids'] | undefined {
  const context = outer?.context as ViewContext | undefined;
  if (!context || context.isModel) return;
  if (context.list) return context.branchIds && freeIds(plan, context.parent);
  return plan.ids.filter(([id]) => !context.plan.ids.some(([taken]) => taken === id));
}

/**
 * Stamps copies of a template with variables of their own. Other names resolve as in the template
 * around it or, in a plain page, on the owner.
 */
export class Stamper {
  readonly #context: ViewContext;

  /**
   * @param owner The element whose connection the copies follow.
   * @param assign Receives what a two-way binding writes to a variable. Without it, variables are read-only.
   */
  constructor(
    owner: Element,
    template: TemplateSource,
    names: readonly string[] = [],
    assign?: (view: View, name: string, value: unknown) => void,
  ) {
    const parent = nestedTemplates.get(template as object)?.scope;
    const host = parent?.context.host ?? owner;
    const isModel = !!parent?.context.isModel;
    const label = labelOf(host);
    const plan = planOf(label, template);
    const holders = new Set([owner, (template as HTMLTemplateElement).parentNode ?? owner]);
    this.#context = {
      plan,
      host,
      isModel,
      parent,
      names,
      batch: 0,
      list: new ViewList([...holders].map(groupOf)),
      branchIds: (owner.constructor as TemplateOwner).showsBranches ? freeIds(plan, parent) : undefined,
      assign: assign as ViewContext['assign'],
    };
    if (!plan.checked && !isModel) {
      try {
        checkNames(label, plan, host, [...names, ...variablesOf(parent)]);
      } catch (error) {
        reportError(error);
      }
    }
  }

  /** Whether the template names a variable. One that it does not name need not be kept up to date. */
  reads(name: string): boolean {
    return namesIn(this.#context.plan).includes(name);
  }

  /** A new copy, with one value for each name. Its bindings are live; its nodes are not placed yet. */
  stamp(...values: unknown[]): View {
    return createView(this.#context, values);
  }

  /** Gives a copy for each list of values, as it is asked for. For many copies it is faster than `stamp`. */
  *stampAll(lists: readonly unknown[][]): Generator<View, void> {
    const context = this.#context;
    // Custom elements can tell in what order they were made, bound and placed.
    const size = context.plan.hasCustomElements ? 1 : BATCH_SIZE;
    for (let start = 0; start < lists.length; start += size) {
      const batch = lists.slice(start, start + size);
      const clones = batch.map(() => cloneNodes(context));
      context.batch = ++batchCount;
      const views = batch.map((values, index) => createView(context, values, clones[index]));
      context.batch = 0;
      yield* views;
    }
  }
}
