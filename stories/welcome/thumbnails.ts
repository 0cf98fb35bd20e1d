const icon = (name: string, slot = ''): string => `<md-icon slot="${slot}">${name}</md-icon>`;
const iconButton = (name: string, tag = 'md-icon-button'): string => `<${tag}>${icon(name)}</${tag}>`;
const block = (style: string, content = ''): string => `<div class="block" style="${style}">${content}</div>`;
const swatch = (role: string): string => block(`background: var(--md-sys-color-${role})`);
const screen = (...parts: string[]): string => `<div class="screen">${parts.join('')}</div>`;
const destination = (name: string, label: string, state = ''): string =>
  `<md-nav-item icon="${name}" ${state}>${label}</md-nav-item>`;
const destinations = destination('inbox', 'Inbox', 'active') + destination('star', 'Starred');
const tabs = `<md-tabs class="wide"><md-primary-tab>Flights</md-primary-tab><md-primary-tab>Hotels</md-primary-tab></md-tabs>`;
const items = `<md-list-item>${icon('inbox', 'start')}Inbox</md-list-item><md-list-item>${icon('send', 'start')}Sent</md-list-item>`;

/** The gallery's markup for each component, by its name in the sidebar. What would float over the page is a sketch. */
export const thumbnails: Record<string, string> = {
  Button: `<md-button variant="filled">${icon('check', 'icon')}Save</md-button><md-button variant="outlined">Cancel</md-button>`,
  'Button group': `<md-button-group variant="connected" selection="single" value="week"><md-button variant="tonal" value="day">Day</md-button><md-button variant="tonal" value="week">Week</md-button><md-button variant="tonal" value="year">Year</md-button></md-button-group>`,
  'Common buttons': `<md-filled-button>Filled</md-filled-button><md-filled-tonal-button>Tonal</md-filled-tonal-button><md-elevated-button>Elevated</md-elevated-button><md-text-button>Text</md-text-button>`,
  'FAB menu': `<md-button variant="tonal">${icon('note', 'icon')}Note</md-button><md-fab variant="primary">${icon('close', 'icon')}</md-fab>`,
  'Floating action button': `<md-fab variant="primary" label="Compose">${icon('edit', 'icon')}</md-fab><md-fab variant="tertiary">${icon('add', 'icon')}</md-fab>`,
  'Icon button':
    iconButton('favorite', 'md-filled-icon-button') +
    iconButton('star', 'md-filled-tonal-icon-button') +
    iconButton('flag', 'md-outlined-icon-button'),
  Menu: `<div class="surface" style="width: 170px; padding: 4px 0; border-radius: 4px">${items}</div>`,
  'Segmented button': `<md-segmented-button label="View" value="week"><option value="day">Day</option><option value="week">Week</option></md-segmented-button>`,
  'Split button': `<md-split-button variant="filled"><md-button>Send</md-button><md-menu><md-menu-item>Later</md-menu-item></md-menu></md-split-button>`,
  Toolbar: `<md-toolbar variant="floating">${['format_bold', 'format_italic', 'link', 'image'].map((name) => iconButton(name)).join('')}</md-toolbar>`,

  Autocomplete: `<md-autocomplete class="wide" label="City" value="Malmö"></md-autocomplete>`,
  Checkbox: `<md-checkbox checked touch-target="wrapper"></md-checkbox><md-checkbox indeterminate touch-target="wrapper"></md-checkbox><md-checkbox touch-target="wrapper"></md-checkbox>`,
  Chips: `<md-chip-set><md-filter-chip label="Coast" selected></md-filter-chip><md-input-chip label="Forest"></md-input-chip></md-chip-set>`,
  'Date picker': `<md-date-picker class="wide" variant="outlined" label="Day" value="2027-05-14"></md-date-picker>`,
  'Date range picker': `<md-date-range-picker class="wide" label="Trip" start="2027-05-14" end="2027-05-21"></md-date-range-picker>`,
  'File upload': `<md-file-upload class="wide"></md-file-upload>`,
  Input: `<md-input class="wide" variant="outlined" label="Price" prefix-text="€" value="24"></md-input>`,
  'Multi-select': `<md-multi-select class="wide" variant="outlined" label="Herbs" items='["Dill", "Sage"]' value='["Dill"]'></md-multi-select>`,
  Radio: `<md-radio checked touch-target="wrapper"></md-radio><md-radio touch-target="wrapper"></md-radio>`,
  Search: `<md-search class="wide"></md-search>`,
  Select: `<md-outlined-select class="wide" label="Fruit"><md-select-option selected><div slot="headline">Pear</div></md-select-option></md-outlined-select>`,
  Slider: `<md-slider class="wide" value="60"></md-slider>`,
  Switch: `<md-switch selected icons></md-switch><md-switch></md-switch>`,
  'Text field': `<md-filled-text-field class="wide" label="City" value="Porto"></md-filled-text-field>`,
  'Time picker': `<md-time-picker class="wide" label="Start" value="09:30"></md-time-picker>`,

  'App bar': `<md-app-bar class="wide" title="Inbox"><md-icon-button slot="nav-icon">${icon('menu')}</md-icon-button><md-icon-button slot="icons">${icon('search')}</md-icon-button></md-app-bar>`,
  Breadcrumbs: `<md-breadcrumbs><a href="#">Home</a><a href="#">Walks</a><span>Coast</span></md-breadcrumbs>`,
  Layout: screen(
    block('min-width: 36px; border-radius: 0'),
    block('flex: 1; margin: 24px 8px 8px; opacity: 0.5'),
  ),
  'Navigation bar': `<md-nav-bar class="wide">${destinations}${destination('settings', 'Settings')}</md-nav-bar>`,
  'Navigation drawer': `<div class="surface wide">${destinations}</div>`,
  'Navigation item': `<md-nav-item class="wide" icon="inbox" badge="24" active>Inbox</md-nav-item>`,
  'Navigation rail': `<md-nav-rail style="height: 170px; overflow: hidden">${destinations}</md-nav-rail>`,
  Paginator: `${iconButton('chevron_left')}11–20 of 96${iconButton('chevron_right')}`,
  Stepper: `<div class="wide" style="display: flex; align-items: center; gap: 8px"><md-avatar>${icon('check')}</md-avatar><md-divider></md-divider><md-avatar initials="2"></md-avatar><md-divider></md-divider><md-avatar initials="3" style="opacity: 0.5"></md-avatar></div>`,
  'Tab panel': `<div class="wide">${tabs}<md-tab-panel>Two flights are booked.</md-tab-panel><md-tab-panel></md-tab-panel></div>`,
  Tabs: tabs,

  Accordion: `<md-accordion class="wide"><md-expansion-panel label="Delivery"></md-expansion-panel><md-expansion-panel label="Payment"></md-expansion-panel></md-accordion>`,
  'Bottom sheet': screen(block('flex: 1; margin-top: 56px; border-radius: 20px 20px 0 0')),
  Card: `<md-card class="wide"><b slot="headline">Coast walk</b><span slot="subhead">11 km, about three hours</span></md-card>`,
  Carousel:
    block('width: 130px; height: 120px') +
    block('width: 70px; height: 120px; background: var(--md-sys-color-tertiary-container)') +
    block('min-width: 32px; height: 120px; background: var(--md-sys-color-secondary-container)'),
  Dialog: `<div class="surface wide" style="border-radius: 28px; padding: 20px 20px 12px"><div style="font-size: 22px">Discard the draft?</div><div style="text-align: end"><md-button>Keep</md-button><md-button>Discard</md-button></div></div>`,
  Divider: `Today<md-divider></md-divider>Yesterday`,
  Popover: `<div class="surface">Anyone with the link can read it.</div><md-button variant="tonal">Share</md-button>`,
  'Side sheet': screen(block('width: 80px; margin-inline-start: auto; border-radius: 0')),

  Avatar: `<md-avatar name="Hill walkers" colorful></md-avatar><md-avatar name="Sales team" colorful></md-avatar><md-avatar></md-avatar>`,
  'Data table': `<md-data-table class="wide" label="Plants" items='[{"name": "Dill", "stock": 42}, {"name": "Sage", "stock": 7}]'><md-data-column field="name"></md-data-column><md-data-column field="stock" numeric></md-data-column></md-data-table>`,
  Icon: ['sailing', 'hiking', 'eco']
    .map((name) => `<md-icon style="--md-icon-size: 48px">${name}</md-icon>`)
    .join(''),
  List: `<md-list class="wide">${items}</md-list>`,
  Tree: `<div style="line-height: 2.4">▾ Photos<br>&emsp;▸ Coast<br>&emsp;▸ Hills</div>`,

  Alert: `<md-alert class="wide" severity="success">Your changes are saved.</md-alert>`,
  Badge: `<span style="position: relative; display: flex; padding: 4px; scale: 1.6">${icon('mail')}<md-badge value="3"></md-badge></span>`,
  'Loading indicator': `<md-loading-indicator></md-loading-indicator>`,
  Progress: `<md-circular-progress value="0.7"></md-circular-progress><md-linear-progress value="0.6" style="width: 160px"></md-linear-progress>`,
  Skeleton: `<md-skeleton variant="circle"></md-skeleton><md-skeleton lines="3" style="width: 180px"></md-skeleton>`,
  Snackbar: `<div class="inverse wide" style="display: flex; justify-content: space-between">Photo deleted<b style="color: var(--md-sys-color-inverse-primary)">Undo</b></div>`,
  Spinner: `<md-spinner></md-spinner>`,
  Tooltip: `<div style="display: grid; justify-items: center"><div class="inverse">Add to favourites</div>${iconButton('favorite')}</div>`,

  Colour: ['primary', 'secondary', 'tertiary', 'error'].map(swatch).join(''),
  Density: [56, 48, 40]
    .map((height) => block(`min-height: ${height}px; width: 72px; border-radius: 4px`))
    .join(''),
  Elevation: [1, 3, 5]
    .map((level) => block(`--md-elevation-level: ${level}; margin: 8px`, '<md-elevation></md-elevation>'))
    .join(''),
  Icons: ['home', 'search', 'settings', 'favorite', 'mail', 'share'].map((name) => icon(name)).join(''),
  'Ripple and focus ring': block(
    'padding: 8px 40px; outline: 3px solid var(--md-sys-color-secondary); outline-offset: 2px',
  ),
  Shape: [4, 16, 28].map((radius) => block(`border-radius: ${radius}px`)).join(''),
  Theme: ['teal', 'orange', 'blue']
    .map((seed) => `<md-theme seed="${seed}">${swatch('primary')}</md-theme>`)
    .join(''),
  Type: `<span style="font-size: 64px">Aa</span><span style="font-size: 36px">Aa</span><span style="font-size: 20px">Aa</span>`,
};
