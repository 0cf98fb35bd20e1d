import type { MdMenu } from '@material/web/menu/menu.js';
import { css } from '../../../core/index.js';
import { matches } from '../../../core/support/dom.js';
import { addLayer, spareDialog } from '../../shared/layers.js';
import { addStyles, afterFirstRender, afterRender } from '../../shared/material-hooks.js';
import { isWithin } from '../../shared/tab-stops.js';
import { isShown, watchVisibility } from '../../shared/visibility.js';

interface Positioning {
  anchorEl: Element | null;
  repositionStrategy: 'move' | 'resize';
}

/** The private members of Material Web's menu that are used or replaced here. */
interface MenuInternals {
  readonly surfaceEl: HTMLElement;
  readonly menuPositionController: { getProperties(): Positioning };
  readonly pointerPath: EventTarget[];
  lastFocusedElement: Element | null;
  beforeClose(): Promise<void>;
  onDocumentClick(event: MouseEvent): void;
  setUpGlobalEventListeners(): void;
  cleanUpGlobalEventListeners(): void;
  animateOpen(): Promise<boolean>;
  onCloseMenu(event: Event): void;
}

function internalsOf(menu: MdMenu): MenuInternals {
  return menu as unknown as MenuInternals;
}

const submenuStyles = css`
  :host([slot='menu']) {
    max-height: 100dvh;
  }
`;

/** What ends the watch over each open menu. */
const watches = new WeakMap<MdMenu, () => void>();

function watch(menu: MdMenu): () => void {
  const surface = internalsOf(menu).surfaceEl;
  const view = menu.ownerDocument.defaultView!;
  const close = (): void => menu.close();
  const onPress = (event: PointerEvent): void => {
    const path = event.composedPath();
    if (menu.stayOpenOnOutsideClick || path.includes(menu) || path.includes(menu.anchorElement!)) return;
    if (spareDialog(event)) close();
  };
  view.addEventListener('pointerdown', onPress, true);
  // A menu that is meant to stay takes Escape only while it has the focus, as its items do.
  const isPersistent = menu.stayOpenOnOutsideClick && menu.stayOpenOnFocusout;
  const removeLayer = isPersistent ? undefined : addLayer({ surface, contentFirst: true, onEscape: close });
  let wasShown = isShown(menu);
  const hadAnchor = menu.anchorElement?.isConnected;
  const stopWatching = watchVisibility([surface], () => {
    // An anchor that is only hidden does not count: the button of a row may show under the pointer alone.
    const isAnchorLost = hadAnchor && !menu.anchorElement?.isConnected;
    if (isAnchorLost || !menu.isConnected || (wasShown && !isShown(menu))) {
      endWatch(menu);
      close();
    }
    wasShown = isShown(menu);
  });
  return () => {
    view.removeEventListener('pointerdown', onPress, true);
    removeLayer?.();
    stopWatching();
  };
}

function updateWatch(menu: MdMenu): void {
  if (menu.open) {
    if (menu.isConnected && !watches.has(menu)) watches.set(menu, watch(menu));
  } else {
    endWatch(menu);
  }
}

function endWatch(menu: MdMenu): void {
  watches.get(menu)?.();
  watches.delete(menu);
}

function mendPositioning(menu: MdMenu): void {
  const controller = internalsOf(menu).menuPositionController;
  const { getProperties } = controller;
  controller.getProperties = () => {
    const properties = getProperties();
    // Without an anchor the controller does nothing, and a menu whose anchor has gone could not close.
    if (!menu.open) properties.anchorEl ??= menu;
    // On a phone a submenu fits on neither side, and covers its parent.
    if (menu.isSubmenu) properties.repositionStrategy = 'move';
    return properties;
  };
  if (menu.slot === 'menu') addStyles(menu, submenuStyles);
}

/** The inline style with which each menu's surface was last laid out. */
const placements = new WeakMap<MdMenu, string>();

/** WebKit does not move a popover that is inside a positioned box, such as a dialog, until its box is made anew. */
function layOutAfresh(menu: MdMenu): void {
  const surface = internalsOf(menu).surfaceEl;
  const { style } = surface;
  if (placements.get(menu) === style.cssText) return;
  placements.set(menu, style.cssText);
  if (style.opacity !== '1' || !matches(surface, ':popover-open')) return;
  style.display = 'none';
  surface.getBoundingClientRect();
  style.display = 'block';
}

/** A drag that starts in the menu and ends outside it gives a click on some ancestor. */
function ignoreDrags(menu: MdMenu): void {
  const internals = internalsOf(menu);
  const { onDocumentClick } = internals;
  internals.cleanUpGlobalEventListeners();
  internals.onDocumentClick = (event) => {
    if (!event.detail || !internals.pointerPath.includes(menu)) onDocumentClick(event);
  };
  if (menu.open) internals.setUpGlobalEventListeners();
}

/** A removed menu closes a moment later, when the user may have gone on to something else. */
function leaveFocusWhenRemoved(menu: MdMenu): void {
  const internals = internalsOf(menu);
  const { beforeClose } = internals;
  internals.beforeClose = () => {
    const { activeElement, body } = menu.ownerDocument;
    if (!menu.isConnected && activeElement !== body) internals.lastFocusedElement = null;
    return beforeClose();
  };
}

/** Material Web's items know Enter by its `code`. */
function acceptNumpadEnter(event: KeyboardEvent): void {
  if (event.code === 'NumpadEnter')
    Object.defineProperty(event, 'code', { value: 'Enter', configurable: true });
}

/** Makes an open menu the layer that Escape and a press on a scrim are meant for, and closes it when it is hidden. */
export function mendMenus(Menu: typeof MdMenu): void {
  afterFirstRender(Menu, (menu) => {
    mendPositioning(menu);
    ignoreDrags(menu);
    leaveFocusWhenRemoved(menu);
    menu.addEventListener('keydown', acceptNumpadEnter, true);
    menu.addController({ hostConnected: () => updateWatch(menu) });
  });
  afterRender(Menu, updateWatch);
  afterRender(Menu, layOutAfresh);

  const prototype = internalsOf(Menu.prototype);
  const { animateOpen, onCloseMenu, setUpGlobalEventListeners } = prototype;
  prototype.setUpGlobalEventListeners = function (this: MdMenu) {
    // Nothing would take them off the document again.
    if (this.isConnected) setUpGlobalEventListeners.call(this);
  };
  prototype.animateOpen = async function (this: MdMenu) {
    const wasCutShort = await animateOpen.call(this);
    // What follows would give the focus to an item of a menu that is closing, where it gets lost.
    return this.open ? wasCutShort : new Promise(() => {});
  };
  prototype.onCloseMenu = function (this: MdMenu, event) {
    // The menu of a select in this menu is no submenu.
    const source = event.composedPath().find((node) => node instanceof Menu && !node.isSubmenu);
    if (source === this || !isWithin(source ?? null, this)) onCloseMenu.call(this, event);
  };
}
