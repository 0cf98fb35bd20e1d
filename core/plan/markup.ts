import { checks } from '../support/checks.js';
import { fail } from '../support/errors.js';
import { mask, maskBoundStyles } from '../syntax/mask.js';

/** Markup that the program's author wrote, as opposed to data. */
export class HtmlLiteral {
  constructor(readonly markup: string) {}
}

export type TemplateSource = string | HtmlLiteral | HTMLTemplateElement;

/** Marks a template. It takes other `html` literals in `${}`, and nothing else. */
export function html(strings: TemplateStringsArray, ...values: HtmlLiteral[]): HtmlLiteral {
  // A CSS escape such as \2014 is not valid JavaScript, and leaves only the raw string.
  const pieces = strings.map((piece, index) => piece ?? strings.raw[index]);
  const markups = values.map((value) =>
    value instanceof HtmlLiteral
      ? value.markup
      : fail(
          'html``',
          `cannot interpolate "${String(value)}". Use another html literal, or a [[binding]] for data.`,
        ),
  );
  return new HtmlLiteral(String.raw({ raw: pieces }, ...markups));
}

interface Policy {
  createHTML(markup: string): string;
}
declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy } | undefined;

let policy: Policy | undefined;

function createPolicy(): Policy {
  const rules = { createHTML: String };
  try {
    return typeof trustedTypes === 'undefined' ? rules : trustedTypes.createPolicy('golymer', rules);
  } catch (error) {
    return fail('golymer', `${error} Allow "trusted-types golymer", with 'allow-duplicates' for two copies.`);
  }
}

export function setMarkup(element: Element, markup: string): void {
  policy ??= createPolicy();
  element.innerHTML = policy.createHTML(markup);
}

/** An inert copy of a template's nodes: nothing in it loads, runs or upgrades. */
export function parseMarkup(label: string, source: TemplateSource): DocumentFragment {
  if (source instanceof HTMLTemplateElement) return source.content.cloneNode(true) as DocumentFragment;
  const markup = source instanceof HtmlLiteral ? source.markup : source;
  if (typeof markup !== 'string') {
    fail(label, `"${markup}" is no template. Give a string, golymer's html\`…\` or a <template>.`);
  }
  checks.markup?.(label, markup);
  const template = document.createElement('template');
  setMarkup(template, maskBoundStyles(mask(markup)));
  return template.content;
}
