/// <reference types="vite/client" />

declare module 'virtual:components' {
  const components: import('./pages/links.ts').Component[];
  export default components;
}
