// Which modules export the functions and components of each framework.
import { native, type Native } from '../values.js';
import { identity } from './language.js';
import { lazy, type Functions } from './components.js';
import { react } from './react.js';
import { solid } from './solid.js';

const REACT_LIKE = [
  'react',
  'preact',
  'preact/compat',
  'preact/hooks',
  'hono/jsx',
  'hono/jsx/dom',
  'hono/jsx/streaming',
  '@kitajs/html',
  '@kitajs/html/suspense',
  '@kitajs/html/error-boundary',
];

export function frameworkFunctions(): [string, Native][] {
  const modules: [readonly string[], Functions][] = [
    [REACT_LIKE, react()],
    [['solid-js', 'solid-js/web'], solid()],
    [['next/dynamic'], { default: lazy }],
    [['mobx-react', 'mobx-react-lite'], { observer: identity }],
  ];
  return modules.flatMap(([sources, functions]) =>
    Object.entries(functions).flatMap(([name, each]): [string, Native][] => [
      ...sources.map((source): [string, Native] => [`${source}#${name}`, native(each)]),
      // Older code has React as a global.
      ...(sources === REACT_LIKE ? [[`#React.${name}`, native(each)] as [string, Native]] : []),
    ]),
  );
}
