export { links } from './links.js';
export type { NavigateOptions } from './navigator.js';
export type { RouteParams } from './pattern.js';
export { RouteListElement } from './route-list-element.js';
export { RouteList, type RouteListOptions } from './route-list.js';
export type { Route } from './route.js';
export { Router, type RouteHandler, type RouterOptions } from './router.js';
export type { RouterMode } from './scope.js';
// The router is defined first, so that routes already in the page find it when they upgrade.
export { SpaRouter, type RouteErrorEvent } from './spa-router.js';
export { SpaRoute, type RouteGuard } from './spa-route.js';
