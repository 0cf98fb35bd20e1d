import { render } from 'lit';
import type { Args, StoryContext } from 'storybook/internal/types';
import { declarationOf, importLines } from '../manifest.ts';
import { literal } from './literal.ts';
import { printMarkup } from './markup.ts';

type Story = Pick<StoryContext, 'id' | 'args' | 'parameters'> & { originalStoryFn?: unknown };

/** Elements are never upgraded here, so each has just the attributes and properties that the story gave it. */
const inertDocument = document.implementation.createHTMLDocument();

function elementsIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    element instanceof HTMLTemplateElement ? [element, ...elementsIn(element.content)] : [element],
  );
}

/** Sets an attribute, unless the element would be the same without it. */
function setIfNeeded(element: Element, name: string, value: string): void {
  const initial = declarationOf(element.localName)?.attributes?.find((entry) => entry.name === name)?.default;
  const unset =
    !initial || ['undefined', 'null'].includes(initial) ? '' : initial.replace(/^['"]|['"]$/g, '');
  if (value !== unset) Element.prototype.setAttribute.call(element, name, value);
}

/** Renders the story where nothing runs, and notes what of it markup cannot say. */
function renderInert(story: Story, omitted: string[]): HTMLElement {
  const creationScope = {
    importNode(template: Node): Node {
      const copy = inertDocument.importNode(template as DocumentFragment, true);
      for (const element of copy.querySelectorAll('*')) {
        Object.defineProperties(element, {
          setAttribute: {
            value: (name: string, value: unknown) => setIfNeeded(element, name, String(value)),
          },
          addEventListener: { value: (type: string) => omitted.push(`@${type} on <${element.localName}>`) },
        });
      }
      return copy;
    },
  };
  const container = inertDocument.createElement('div');
  const draw = story.originalStoryFn as (args: Args, story: Story) => unknown;
  render(draw(story.args, story), container, { creationScope });
  return container;
}

/** Turns each bound property into an attribute, or else into a line of script. */
function assignments(container: HTMLElement, omitted: string[]): string[] {
  const lines: string[] = [];
  for (const element of container.querySelectorAll('*')) {
    const tag = element.localName;
    for (const [property, value] of Object.entries(element)) {
      const attribute = declarationOf(tag)?.attributes?.find(({ fieldName }) => fieldName === property)?.name;
      if (value === undefined) continue;
      if (attribute && typeof value === 'boolean') element.toggleAttribute(attribute, value);
      else if (attribute && ['string', 'number'].includes(typeof value))
        setIfNeeded(element, attribute, String(value));
      else {
        const alike = [...container.querySelectorAll(tag)];
        const target =
          alike.length > 1
            ? `querySelectorAll('${tag}')[${alike.indexOf(element)}]`
            : `querySelector('${tag}')`;
        try {
          lines.push(`document.${target}.${property} = ${literal(value, '  ')};`);
        } catch (error) {
          omitted.push(`.${property} on <${tag}>, ${(error as Error).message}`);
        }
      }
    }
  }
  return lines;
}

/**
 * The source to show for a story, complete with its imports and data. That of a demo is its module, with its
 * markup in a closing comment. Any other story's is HTML.
 */
export function sourceOf(story: Story): string {
  const omitted: string[] = [];
  const container = renderInert(story, omitted);
  const script = assignments(container, omitted);
  const markup = printMarkup(container);
  if (omitted.length) {
    console.warn(
      `The source of ${story.id} cannot show ${[...new Set(omitted)].join('; ')}. ` +
        'Write an onclick attribute, or make the story a demo element with showSource().',
    );
  }

  const { demo } = story.parameters;
  if (demo) return `${demo}\n// In the page:\n${markup.replace(/^/gm, '// ')}`;
  const imports = importLines(elementsIn(container).map(({ localName }) => localName));
  const blocks = [imports, script].filter((lines) => lines.length).map((lines) => `  ${lines.join('\n  ')}`);
  return blocks.length ? `${markup}\n\n<script type="module">\n${blocks.join('\n\n')}\n</script>` : markup;
}
