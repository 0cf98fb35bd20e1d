import { GolymerElement, define, html } from 'golymer';

interface Profile {
  name: string;
  likes: number;
}

class ProfileEditor extends GolymerElement {
  static is = 'profile-editor';
  static template = html`
    <p><label>Name <input value="{{profile.name}}"></label></p>
    <p><label>Likes <input type="number" value="{{profile.likes}}"></label></p>`;

  profile: Profile = { name: '', likes: 0 };
}
define(ProfileEditor);

class ProfileCard extends GolymerElement {
  static is = 'profile-card';
  static template = html`
    <p><b>[[profile.name || 'Nobody']]</b> has [[profile.likes ?? 0]] likes.</p>
    <button on-click="like">Like</button>`;

  profile: Profile = { name: '', likes: 0 };

  like() {
    this.profile.likes++;
  }
}
define(ProfileCard);

// Both children get the same object, so a change by either shows in the other.
class SharedProfile extends GolymerElement {
  static is = 'shared-profile';
  static template = html`
    <style>
      :host { display: flex; flex-wrap: wrap; gap: 16px; }
      profile-editor, profile-card {
        padding: 0 16px 16px;
        border-radius: 12px;
        background: var(--md-sys-color-surface-container);
      }
    </style>
    <profile-editor profile="[[_profile]]"></profile-editor>
    <profile-card profile="[[_profile]]"></profile-card>`;

  _profile: Profile = { name: 'Sam', likes: 3 };
}
define(SharedProfile);
