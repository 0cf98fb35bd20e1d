import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-layout.js';
import 'golymer/elements/md-nav-item.js';
import { links, type Route } from 'golymer/spa';

const PEOPLE: Record<string, string> = { 1: 'Sample Person A', 2: 'Sample Person B', 3: 'Sample Person C' };

class PersonPage extends GolymerElement {
  static is = 'person-page-demo';

  static template = html`
    <h2>[[name]]</h2>
    <p>The param personId is [[personId]], and the query is "[[route.query.toString()]]".</p>
  `;

  personId = '';
  route: Route | null = null;

  get name(): string {
    return PEOPLE[this.personId] ?? 'Nobody';
  }
}
define(PersonPage);

// The catalog opens links in its outer window unless they say target="_self". Your app needs no target.
class PeopleApp extends GolymerElement {
  static is = 'people-app-demo';

  static template = html`
    <style>
      a {
        color: var(--md-sys-color-primary);
        line-height: 2;
      }
    </style>
    <md-layout>
      <md-app-bar title="[[route.path]]"></md-app-bar>
      <template is="dom-repeat" items="[[sections]]">
        <md-nav-item
          slot="nav"
          target="_self"
          href="[[links.href(item.path)]]"
          active="[[links.isActive(item.path)]]"
          icon="[[item.icon]]"
          label="[[item.label]]"
        ></md-nav-item>
      </template>

      <spa-router mode="hash" route="{{route}}">
        <spa-route path="/" page-title="Home">
          <template>
            <h2>Home</h2>
            <ul>
              <li>
                <a target="_self" href="[[links.href('/staff/2?tab=posts')]]"
                  >An old address that redirects</a
                >
              </li>
              <li><a target="_self" href="[[links.href('/nowhere')]]">An address with no page</a></li>
            </ul>
          </template>
        </spa-route>
        <spa-route path="/people" page-title="People">
          <template>
            <h2>People</h2>
            <ul>
              <template is="dom-repeat" items="[[people]]">
                <li><a target="_self" href="[[links.href('/people/' + item.0)]]">[[item.1]]</a></li>
              </template>
            </ul>
          </template>
        </spa-route>
        <spa-route
          path="/people/{personId}"
          element="person-page-demo"
          page-title="Person {personId}"
        ></spa-route>
        <spa-route path="/staff/{id}" redirect="/people/{id}"></spa-route>
        <spa-route path="/settings/*" page-title="Settings">
          <template>
            <h2>Settings</h2>
            <label>This stays while the nested page changes: <input /></label>
            <spa-router>
              <spa-route path="/" redirect="profile"></spa-route>
              <spa-route path="/profile">
                <template>
                  <h3>Profile</h3>
                  <a target="_self" href="[[links.href('/settings/privacy')]]">Go to privacy</a>
                </template>
              </spa-route>
              <spa-route path="/privacy">
                <template>
                  <h3>Privacy</h3>
                  <a target="_self" href="[[links.href('/settings/profile')]]">Go to profile</a>
                </template>
              </spa-route>
            </spa-router>
          </template>
        </spa-route>
        <spa-route path="*" page-title="Not found">
          <template>
            <h2>Not found</h2>
            <p>There is nothing at [[route.path]].</p>
          </template>
        </spa-route>
      </spa-router>
    </md-layout>
  `;

  links = links;
  route: Route | null = null;
  people = Object.entries(PEOPLE);
  sections = [
    { path: '/', icon: 'home', label: 'Home' },
    { path: '/people', icon: 'group', label: 'People' },
    { path: '/settings', icon: 'settings', label: 'Settings' },
  ];
}
define(PeopleApp);
