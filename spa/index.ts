export { links } from './navigation/links.js';
export type { NavigateOptions } from './navigation/navigator.js';
export type { QueryChanges } from './navigation/query.js';
export type { RouteParams } from './matching/pattern.js';
export { RouteListElement } from './elements/route-list-element.js';
export { RouteList, type RouteListOptions } from './navigation/route-list.js';
export type { Route } from './matching/route.js';
export { Router, type RouteHandler, type RouterOptions } from './navigation/router.js';
export type { RouterMode } from './address/scope.js';
// The router is defined first, so that routes already in the page find it when they upgrade.
export { SpaRouter, type RouteErrorEvent } from './elements/spa-router.js';
export { SpaRoute } from './elements/spa-route.js';
export type { RouteGuard } from './elements/route-definition.js';
