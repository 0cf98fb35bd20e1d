/**
 * Runs in the page: describes each text that is cut off or spills out of its box, and a page that scrolls
 * sideways. It passes over what is plainly meant: an ellipsis, a scroller, and text that is wholly hidden.
 */
export function findLayoutFaults() {
  const page = document.documentElement;
  const axes = [
    { start: 'left', end: 'right', size: 'width', overflow: 'overflowX' },
    { start: 'top', end: 'bottom', size: 'height', overflow: 'overflowY' },
  ];
  const parentOf = (node) => node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;

  function textsIn(node) {
    if (node instanceof Text) return node.data.trim() ? [node] : [];
    // An icon's name is drawn as a picture.
    if (['md-icon', 'svg', 'style', 'script', 'select', 'textarea'].includes(node.localName)) return [];
    return [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].flatMap(textsIn);
  }

  /** The boxes that lay the text out, from the inside. One that is out of the flow skips those it escapes. */
  function boxesAround(text) {
    const boxes = [];
    let escapes = '';
    let isInFlow = true;
    for (let element = parentOf(text); element && element !== document.body; element = parentOf(element)) {
      const style = getComputedStyle(element);
      if (style.display === 'contents') continue;
      const holds = style.transform !== 'none' || (escapes === 'absolute' && style.position !== 'static');
      if (escapes && !holds) continue;
      if (style.display !== 'inline')
        boxes.push({ element, style, isInFlow, rect: element.getBoundingClientRect() });
      escapes = ['absolute', 'fixed'].includes(style.position) ? style.position : '';
      const isShifted =
        style.position === 'sticky' || style.transform !== 'none' || style.translate !== 'none';
      if (escapes || isShifted) isInFlow = false;
      if (element.matches(':modal, :popover-open')) break;
    }
    return { boxes, isFixed: escapes === 'fixed' };
  }

  /** Whether a reader would take the box's edge for the text's limit. */
  function hasEdge({ element, style }) {
    const isPainted = style.backgroundColor !== 'rgba(0, 0, 0, 0)' || parseFloat(style.borderBottomWidth) > 0;
    return isPainted || element.localName.startsWith('md-');
  }

  function nameOf(element) {
    const host = element.getRootNode().host;
    const name = [element.localName, ...element.classList].slice(0, 2).join('.');
    return host ? `${name} in <${host.localName}>` : name;
  }

  function faultOf(text) {
    const range = new Range();
    range.selectNode(text);
    const ink = range.getBoundingClientRect();
    if (!ink.width || !ink.height) return undefined;
    const { boxes, isFixed } = boxesAround(text);
    const seen = { opacityProperty: true, visibilityProperty: true };
    if (!boxes[0]?.element.checkVisibility(seen)) return undefined;
    const isOutside = (rect) =>
      axes.some(({ start, end }) => ink[end] <= rect[start] || ink[start] >= rect[end]);
    const hides = ({ style, rect }) =>
      (style.clipPath !== 'none' || style.clip !== 'auto' || /hidden|clip/.test(style.overflow)) &&
      (rect.width <= 1 || rect.height <= 1 || isOutside(rect));
    if (boxes.some(hides)) return undefined;

    for (const axis of axes) {
      // A line's box has room above and below its letters.
      const slack = axis.size === 'width' ? 2 : parseFloat(getComputedStyle(parentOf(text)).fontSize) / 4;
      const excess = (rect) =>
        Math.round(Math.max(rect[axis.start] - ink[axis.start], ink[axis.end] - rect[axis.end]));
      const isMeant = ({ style }) =>
        /auto|scroll/.test(style[axis.overflow]) ||
        (axis.size === 'width' ? style.textOverflow === 'ellipsis' : style.webkitLineClamp !== 'none');
      const limit = boxes.findIndex(isMeant);
      for (const box of limit < 0 ? boxes : boxes.slice(0, limit)) {
        if (excess(box.rect) <= slack) continue;
        const where = `${nameOf(box.element)} by ${excess(box.rect)}px of ${axis.size}`;
        if (box.style[axis.overflow] !== 'visible') return `is cut off by ${where}`;
        if (box.isInFlow && hasEdge(box)) return `overflows ${where}`;
      }
      const screen = new DOMRect(0, 0, page.clientWidth, page.clientHeight);
      if (limit < 0 && isFixed && excess(screen) > slack) return `is off the screen by ${excess(screen)}px`;
    }
    return undefined;
  }

  const faults = textsIn(document.querySelector('#storybook-root')).flatMap((text) => {
    const fault = faultOf(text);
    return fault ? `"${text.data.trim().replace(/\s+/g, ' ').slice(0, 30)}" ${fault}` : [];
  });
  const sideways = page.scrollWidth - page.clientWidth;
  return [...(sideways > 1 ? [`the page scrolls sideways by ${sideways}px`] : []), ...faults.slice(0, 3)];
}
