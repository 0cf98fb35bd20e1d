export { css } from '@lit/reactive-element';

export { computed, type Computed } from './reactive/computed.js';
export { markRaw, reactive, toRaw } from './reactive/proxy.js';
export { batch } from './reactive/scheduler.js';
export { snapshot } from './reactive/snapshot.js';
export { watch, type WatchOptions } from './reactive/watch.js';

export { html, type HtmlLiteral, type TemplateSource } from './plan/markup.js';

export { controlRule, registerControl, type ControlRule } from './bindings/controls.js';
export { follow, type FollowOptions } from './bindings/follow.js';
export { Stamper, stamp, type Stamped } from './bindings/stamp.js';
export type { View } from './bindings/view.js';

export { createElement, define } from './element/define.js';
export { GolymerElement } from './element/golymer-element.js';
