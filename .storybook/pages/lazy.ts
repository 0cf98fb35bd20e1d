// A story shown by itself needs none of the docs blocks, so they load with the first page.
import type { DocsContainerProps } from '@storybook/addon-docs/blocks';
import { Suspense, createElement, lazy, type PropsWithChildren, type ReactElement } from 'react';

const Frame = lazy(async () => ({ default: (await import('./frame.ts')).Frame }));
const ComponentPage = lazy(async () => ({ default: (await import('./component-page.ts')).ComponentPage }));

export function container(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  return createElement(Suspense, {}, createElement(Frame, props));
}

export function page(): ReactElement {
  return createElement(ComponentPage);
}
