// What people write in a class out of habit from other libraries, with what to write instead. It needs no DOM.

const capitalized = (name: string): string => name.replace(/[a-z]/i, (first) => first.toUpperCase());

/** Options in `static properties`. */
export const PROPERTY_HABITS: Record<string, (name: string) => string> = {
  value: (name) => `Give the default in a field: ${name} = ….`,
  default: (name) => `Give the default in a field: ${name} = ….`,
  observer: (name) => `Name the method observer${capitalized(name)}(oldValue, newValue).`,
  computed: (name) => `Write a getter instead of the property: get ${name}() { … }.`,
  readOnly: (name) => `Keep the value in a field _${name}, and give it a getter ${name}.`,
};

/** Static members. */
export const STATIC_HABITS: Record<string, string> = {
  observers: 'Use watch(() => this.name, callback, { owner: this }), or a method observerName.',
  listeners: 'Call this.addEventListener in the constructor, or use on-… in the template.',
  hostAttributes: 'Set the attributes in connectedCallback.',
  props: 'Every field is a property: write name = defaultValue.',
};

const ON_CONNECTION = 'Use connectedCallback(), and call super.connectedCallback() first.';
const ON_REMOVAL = 'Use disconnectedCallback(), and call super.disconnectedCallback() first.';

/** Methods that another library would call. */
export const METHOD_HABITS: Record<string, string> = {
  render: 'Put the markup in static template, with [[bindings]].',
  ready: ON_CONNECTION,
  attached: ON_CONNECTION,
  mounted: ON_CONNECTION,
  onMount: ON_CONNECTION,
  onMounted: ON_CONNECTION,
  ngOnInit: ON_CONNECTION,
  ngAfterViewInit: ON_CONNECTION,
  componentDidMount: ON_CONNECTION,
  detached: ON_REMOVAL,
  unmounted: ON_REMOVAL,
  onDestroy: ON_REMOVAL,
  ngOnDestroy: ON_REMOVAL,
  componentWillUnmount: ON_REMOVAL,
  ngOnChanges: 'Use willUpdate(changed), or a method observerName for the field "name".',
};

/** Members that an override has to call on `super`, with what is lost otherwise. */
export const NEEDED_SUPER_CALLS: Record<string, string> = {
  connectedCallback: 'the element never renders',
  disconnectedCallback: 'stores keep the removed element alive',
  attributeChangedCallback: 'no attribute reaches its field',
  update: 'Lit calls it, and then never updates again. If it is your own method, rename it',
};
