/** Events that pass between the helpers, and are not for pages to use. */
interface PrivateEventMap {
  /** At a root, after each sync. */
  'tagwright:sync': Event;
  /** At a control that a script has changed. */
  'tagwright:assign': Event;
}

type EventMap = GlobalEventHandlersEventMap & HTMLElementEventMap & PrivateEventMap;

/** The names that behaviours have declared on `GlobalEventHandlersEventMap`, less the prefix. */
type Declared<Name = keyof GlobalEventHandlersEventMap> = Name extends `tagwright:${infer Rest}`
  ? Rest
  : never;

/** Listens to an event, and hands over its target as an element. */
export function on<Type extends keyof EventMap>(
  source: EventTarget,
  type: Type,
  listener: (event: EventMap[Type], target: HTMLElement) => void,
  options?: AddEventListenerOptions | boolean,
): void {
  // A morph can make a root into another pattern, or into a plain element.
  const { dataset } = source as Partial<HTMLElement>;
  const pattern = dataset?.tgw;
  source.addEventListener(
    type,
    (event) => {
      if (dataset?.tgw === pattern) listener(event as EventMap[Type], event.target as HTMLElement);
    },
    options,
  );
}

/** Raises `tagwright:<name>`, which bubbles and leaves shadow trees. */
export function emit<Name extends Declared>(
  source: Element,
  name: Name,
  detail: EventMap[`tagwright:${Name}`]['detail'],
): void {
  source.dispatchEvent(
    new CustomEvent(`tagwright:${name}`, { detail, bubbles: true, composed: true }),
  );
}
