// Runs in the browser: renders the component of a claim between two marks.
import { Children, cloneElement, type ElementType, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Claim } from './claims.js';
import { fixtures } from './fixtures/index.js';
import { mismatch } from './mismatch.js';
import type { Library, Scene } from './scene.js';

type Modules = Record<string, Library>;

const PATIENCE_MS = 1000;

const member = (library: Library, path: string) =>
  path.split('.').reduce((value, key) => value?.[key], library);

function libraryOf(modules: Modules, module: string): Library {
  const [specifier, name] = module.split('#');
  return name ? modules[specifier!][name] : modules[specifier!];
}

function sceneOf(modules: Modules, claim: Claim): Scene {
  const library = libraryOf(modules, claim.library);
  const scenes = fixtures[claim.fixture]?.(library) ?? {};
  const component = member(library, claim.name);
  const synonym = Object.keys(scenes).find((name) => member(library, name) === component);
  const scene = scenes[claim.name] ?? scenes[synonym ?? '*'];
  if (!scene) throw new Error('it has no fixture');
  return scene;
}

function propsOf(claim: Claim, scene: Scene) {
  const isVoid = /(^| )(hr|img|input)(\[|$)/.test(claim.rendering);
  const props = { ...(isVoid ? {} : { children: <kbd data-child="" /> }), ...scene.props };
  for (const [name, setting] of Object.entries(claim.props)) {
    if (setting === 'absent') delete props[name];
    else props[name] = setting === 'given' ? (scene.samples?.[name] ?? true) : setting.value;
  }
  if (claim.rendering === '#slot') props.children = <kbd data-child="" />;
  return props;
}

function nodesBetweenMarks(): Node[] {
  const nodes: Node[] = [];
  let node = document.querySelector('[data-start]')?.nextSibling;
  for (; node && !(node as Element).matches?.('[data-end]'); node = node.nextSibling)
    nodes.push(node);
  return nodes;
}

async function check(modules: Modules, claim: Claim, Component: ElementType) {
  const scene = sceneOf(modules, claim);
  const props = propsOf(claim, scene);
  const tree = (scene.parents ?? []).reduceRight<ReactNode>(
    (inner, parent) => cloneElement(parent, {}, ...Children.toArray(parent.props.children), inner),
    <>
      <template data-start="" />
      <Component {...props} />
      <template data-end="" />
    </>,
  );

  const container = document.body.appendChild(document.createElement('div'));
  let failure: unknown;
  const root = createRoot(container, { onUncaughtError: (error) => (failure = error) });
  try {
    flushSync(() => root.render(tree));
    // Some parts appear only after an effect, a measurement or a load.
    const deadline = performance.now() + PATIENCE_MS;
    while (!failure && nodesBetweenMarks().length === 0 && performance.now() < deadline)
      await new Promise((resolve) => setTimeout(resolve));
    if (failure) throw failure;
    return mismatch(claim.rendering, nodesBetweenMarks(), props.children?.type === 'kbd');
  } finally {
    root.unmount();
    container.remove();
  }
}

/** A line for each claim that does not hold. */
export async function refute(modules: Modules, claims: Claim[]): Promise<string[]> {
  const lines: string[] = [];
  // Most other names of a component are the very same object, which need not render again.
  const proven = new Map<ElementType, Set<string>>();
  for (const claim of claims) {
    const Component = member(libraryOf(modules, claim.module), claim.path);
    const key = JSON.stringify([claim.props, claim.rendering]);
    if (proven.get(Component)?.has(key)) continue;
    const fault = Component
      ? await check(modules, claim, Component).catch((error: Error) => error.message)
      : 'it is not exported';
    const props = Object.entries(claim.props).map(([name, setting]) =>
      typeof setting === 'string' ? `, ${name} ${setting}` : `, ${name}="${setting.value}"`,
    );
    if (fault) lines.push(`${claim.path} of ${claim.module}${props.join('')}: ${fault}`);
    else proven.set(Component, (proven.get(Component) ?? new Set<string>()).add(key));
  }
  return lines;
}
